package org.contdvrp.search.hybrid.evaluation;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/**
 * A change to one week, scored exactly before the roster takes it. Only changed days are re-timed.
 */
public final class WeekChange {
  private static final int ALIGNMENT_PASSES = 2;

  /** The week as it would be. */
  public final Tour[] tours;

  public final Score score = new Score();

  private final SearchData terrain;
  private final TourTimer timer;
  private final Spreads spreads;
  private final Tour[] own;
  private final DepartureChoice departures;
  private final double horizon;

  /** With free departures: whether each day chooses its own, or they have to suit each other. */
  private final boolean independent;

  private final boolean aligning;
  private Week week;

  public WeekChange(Solution roster) {
    terrain = roster.terrain;
    timer = TourTimer.of(terrain);
    spreads = new Spreads(terrain);
    tours = new Tour[terrain.days];
    week = roster.nobody;
    own = new Tour[terrain.days];
    Arrays.setAll(own, day -> new Tour());
    departures = new DepartureChoice(terrain);
    horizon = terrain.problem.rules().horizon();
    aligning = terrain.tiesDepartures();
    independent = terrain.problem.flexible() && !aligning;
  }

  public void begin(Week base) {
    week = base;
    System.arraycopy(base.tours, 0, tours, 0, tours.length);
  }

  public Week week() {
    return week;
  }

  /** Returns a tour to fill in, which replaces the week's on that day. */
  public Tour replace(int day) {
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

  /** As {@link #settle()}, with one day that the others follow. */
  public void evaluate(int leadingDay) {
    for (int day = 0; day < tours.length; day++) {
      if (tours[day] == own[day]) {
        if (independent && own[day].size > 0) {
          own[day].departure =
              terrain.timingPays ? departures.cheapest(own[day], day, 0, 0, horizon) : 0;
        }
        timer.time(own[day], day);
      }
    }
    measure();
    for (int pass = 0;
        aligning && pass < ALIGNMENT_PASSES && score.spreadExcess + score.lateness > 0;
        pass++) {
      int held = pass == 0 ? leadingDay : -1;
      boolean movedEarlier = align(true, held);
      if (!align(false, held) && !movedEarlier && held < 0) {
        break;
      }
    }
  }

  /** Gives each day of a settled week in turn the cheapest departure that the others allow. */
  public void dodgeRushHours(int firstDay) {
    for (int step = 0; aligning && step < tours.length; step++) {
      int day = (firstDay + step) % tours.length;
      for (int trip = 0, depot = 0;
          depot < tours[day].size;
          trip++, depot = tours[day].tripEnd(depot)) {
        double from = Math.max(0, departures.earliest(tours[day], day, depot, spreads));
        double until = Math.min(horizon, departures.latest(tours[day], day, depot, spreads));
        if (from < until
            && leave(day, trip, departures.cheapest(tours[day], day, depot, from, until))) {
          measure();
        }
      }
    }
  }

  private void measure() {
    score.spreadExcess = terrain.spreadLimited || terrain.wishes.any ? spreads.measure(tours) : 0;
    total();
    if (terrain.wishes.any) {
      score.wishes = terrain.wishes.broken(spreads, week.number);
      score.cost += terrain.wishes.price * score.wishes;
    }
  }

  private void total() {
    double cost = 0;
    double overload = 0;
    double lateness = 0;
    for (Tour tour : tours) {
      cost += tour.cost;
      overload += tour.overload;
      lateness += tour.lateness;
    }
    score.cost = cost;
    score.overload = overload;
    score.lateness = lateness;
  }

  /** Moves departures one way to narrow the spreads, and returns whether any moved. */
  private boolean align(boolean earlier, int heldDay) {
    boolean moved = false;
    for (int day = 0; day < tours.length && score.spreadExcess + score.lateness > 0; day++) {
      for (int trip = 0, depot = 0;
          day != heldDay && depot < tours[day].size;
          trip++, depot = tours[day].tripEnd(depot)) {
        moved |= leave(day, trip, aligned(tours[day], day, depot, earlier));
      }
    }
    if (moved) {
      measure();
    }
    return moved;
  }

  private double aligned(Tour tour, int day, int depot, boolean earlier) {
    double now = tour.starts[depot];
    if (earlier ? now == 0 : now == horizon) {
      return now;
    }
    double wanted =
        earlier
            ? departures.latest(tour, day, depot, spreads)
            : departures.earliest(tour, day, depot, spreads);
    if (earlier ? wanted >= now : wanted <= now) {
      return now;
    }
    // Where both sides cannot be met, they share the excess.
    double middle =
        (wanted
                + (earlier
                    ? departures.earliest(tour, day, depot, spreads)
                    : departures.latest(tour, day, depot, spreads)))
            / 2;
    return earlier
        ? Math.max(0, Math.min(now, Math.max(wanted, middle)))
        : Math.min(horizon, Math.max(now, Math.min(wanted, middle)));
  }

  private boolean leave(int day, int trip, double departure) {
    if (Math.abs(departure - tours[day].starts[tours[day].tripStart(trip)])
        < SearchData.SLACK / 100) {
      return false;
    }
    edit(day).hold(trip, departure);
    timer.time(own[day], day);
    return true;
  }

  /** Hands the changed tours to the week. */
  public void handOver() {
    for (int day = 0; day < tours.length; day++) {
      if (tours[day] == own[day]) {
        own[day] = week.exchange(day, own[day]);
      }
    }
    week.score.copy(score);
  }
}
