package org.contdvrp.search.hybrid.evaluation;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;
import org.contdvrp.timing.StartRanges;

/**
 * A change to one week, scored exactly before the solution takes it: {@link #begin}, edit or
 * replace some days, {@link #evaluate}, and perhaps {@link #apply}. Only changed days are re-timed.
 */
public final class WeekChange {
  private static final int ALIGNMENT_PASSES = 2;

  /** The week as it would be. */
  public final Tour[] tours;

  public final Score score = new Score();

  private final Solution solution;
  private final SearchData data;
  private final TourTimer timer;
  private final StartRanges ranges;
  private final DepartureChoice departures;
  private final Tour[] own;

  /** With free departures: whether they have to suit each other, or each day chooses its own. */
  private final boolean aligning;

  private final boolean independent;
  private Week week;

  /** Makes a change that can be used again and again. */
  public WeekChange(Solution solution) {
    this.solution = solution;
    data = solution.data;
    departures = new DepartureChoice(data);
    timer = data.plain ? new PlainTimer(data) : new TripTimer(data, departures);
    ranges = new StartRanges(data);
    week = solution.nobody;
    tours = new Tour[data.days];
    own = new Tour[data.days];
    Arrays.setAll(own, day -> new Tour(week.driver));
    aligning = data.tiesDepartures();
    independent = data.problem.flexible() && !aligning;
  }

  /** Starts from a week as it is. */
  public void begin(Week base) {
    week = base;
    System.arraycopy(base.tours, 0, tours, 0, tours.length);
  }

  public Week week() {
    return week;
  }

  /** Returns a tour to fill in, which replaces the week's on that day. */
  public Tour replace(int day) {
    own[day].giveTo(week.driver);
    tours[day] = own[day];
    return own[day];
  }

  /** Returns that day's tour, free to change. */
  public Tour edit(int day) {
    if (tours[day] != own[day]) {
      replace(day).copy(week.tours[day]);
    }
    return own[day];
  }

  /** Times the changed days, moves departures where they are free, and scores the week. */
  public void evaluate() {
    evaluate(-1);
  }

  /** As {@link #evaluate()}, with one day that the others follow. */
  public void evaluate(int leadingDay) {
    for (int day = 0; day < tours.length; day++) {
      if (tours[day] == own[day]) {
        if (independent && own[day].size > 0) {
          own[day].departure = departures.alone(own[day], day);
        }
        timer.time(own[day], day);
      }
    }
    measure();
    for (int pass = 0; aligning && pass < ALIGNMENT_PASSES && mistimed(); pass++) {
      int held = pass == 0 ? leadingDay : -1;
      boolean movedEarlier = align(true, held);
      if (!align(false, held) && !movedEarlier && held < 0) {
        break;
      }
    }
  }

  /** Scores a week from nothing but its stops and departures. */
  Score rescore(Week base) {
    begin(base);
    for (int day = 0; day < tours.length; day++) {
      timer.time(edit(day), day);
    }
    measure();
    return score;
  }

  /** Gives each day of an evaluated week in turn the cheapest departure that the others allow. */
  public void dodgeRushHours(int firstDay) {
    for (int step = 0; aligning && step < tours.length; step++) {
      int day = (firstDay + step) % tours.length;
      for (int trip = 0, depot = 0;
          depot < tours[day].size;
          trip++, depot = tours[day].tripEnd(depot)) {
        if (leave(day, trip, departures.cheapestAmong(tours[day], day, depot, ranges))) {
          measure();
        }
      }
    }
  }

  /** Returns what the evaluated change would add to the penalised cost. */
  public double rise() {
    return week.penalties.price(score) - week.penalties.price(week.score);
  }

  /** Hands the evaluated tours to the week. The solution can still roll them back. */
  public void apply() {
    solution.edit(week, rise());
    for (int day = 0; day < tours.length; day++) {
      if (tours[day] == own[day]) {
        own[day] = week.exchange(day, own[day]);
      }
    }
    week.score.copy(score);
  }

  /** Evaluates and applies the changes of weeks that have gained stops from elsewhere. */
  public void applyWith(WeekChange other) {
    evaluate();
    other.evaluate();
    apply();
    other.apply();
    solution.claimStops(week);
    solution.claimStops(other.week);
  }

  private void measure() {
    score.clear();
    for (Tour tour : tours) {
      score.cost += tour.cost;
      score.overload += tour.overload;
      score.lateness += tour.lateness;
    }
    if (data.spreadLimited || data.preferences.any) {
      Tour.measure(tours, ranges);
      score.spreadExcess = ranges.excess();
    }
    if (data.preferences.any) {
      score.preferences = data.preferences.broken(ranges, week.number);
      score.cost += data.preferences.price * score.preferences;
    }
  }

  private boolean mistimed() {
    return score.spreadExcess + score.lateness > 0;
  }

  /** Moves departures one way to narrow the spreads, and returns whether any moved. */
  private boolean align(boolean earlier, int heldDay) {
    boolean moved = false;
    for (int day = 0; day < tours.length && mistimed(); day++) {
      for (int trip = 0, depot = 0;
          day != heldDay && depot < tours[day].size;
          trip++, depot = tours[day].tripEnd(depot)) {
        moved |= leave(day, trip, departures.aligned(tours[day], day, depot, ranges, earlier));
      }
    }
    if (moved) {
      measure();
    }
    return moved;
  }

  private boolean leave(int day, int trip, double departure) {
    double now = tours[day].starts[tours[day].tripStart(trip)];
    if (Math.abs(departure - now) < SearchData.MARGIN / 100) {
      return false;
    }
    edit(day).hold(trip, departure);
    timer.time(own[day], day);
    return true;
  }
}
