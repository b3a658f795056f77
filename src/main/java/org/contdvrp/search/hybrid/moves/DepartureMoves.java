package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Shifts departures that the spread ties together, to dodge rush hours or to meet kept times. */
final class DepartureMoves extends Move {
  /** Shifts range from the whole horizon down to this many halvings of it. */
  private static final int COARSE_HALVINGS = 5;

  private static final int FINE_HALVINGS = 20;
  private static final double DODGE_RATE = 0.3;

  /** Departures settle only once the heat is off, and take many small steps. */
  private static final int POLISH_TRIES = 8;

  private final double horizon;

  DepartureMoves(Solution solution, Rng rng) {
    super(solution, rng);
    horizon = data.problem.rules().horizon();
  }

  /** Returns whether these moves can gain anything. */
  boolean wanted() {
    return data.tiesDepartures() && (data.preferences.keepsTimes || data.timingPays || !data.plain);
  }

  @Override
  public int tries(double temperature) {
    return wanted() ? (temperature == 0 ? POLISH_TRIES : 1) : 0;
  }

  /** Shifts one day, which the others follow as far as they must, or all days. */
  @Override
  public boolean apply(Acceptance acceptance) {
    int series = solution.pick(rng);
    if (solution.weekOf[series] == solution.nobody) {
      return false;
    }
    int[] days = data.problem.visitDays(series);
    int leadingDay = days[rng.below(days.length)];
    double shift = randomShift(rng.chance(0.5) ? COARSE_HALVINGS : FINE_HALVINGS);
    change.begin(solution.weekOf[series]);
    if (rng.chance(0.5)) {
      shift(change, leadingDay, shift);
    } else {
      shiftAll(change, shift);
    }
    change.evaluate(leadingDay);
    if (data.timingPays && rng.chance(DODGE_RATE)) {
      change.dodgeRushHours(leadingDay + 1);
    }
    change.apply();
    return true;
  }

  /** Moves a whole change to another time of day. */
  void jump(WeekChange ruined) {
    shiftAll(ruined, randomShift(2));
  }

  /** Lets the next new week begin at a random time of day. */
  void callIdleDriver() {
    Week idle = solution.idleWeek();
    if (idle != solution.nobody) {
      double departure =
          rng.fraction() * Math.min(horizon, idle.driver.shiftEnd() + SearchData.MARGIN);
      change.begin(idle);
      for (int day = 0; day < data.days; day++) {
        change.edit(day).hold(0, departure);
      }
      change.evaluate();
      change.apply();
    }
  }

  /** Gives a week's days their cheapest departures. */
  void dodge(Week week) {
    change.begin(week);
    change.evaluate();
    change.dodgeRushHours(rng.below(data.days));
    if (change.rise() < 0) {
      change.apply();
    }
  }

  private double randomShift(int halvings) {
    return (2 * rng.fraction() - 1) * horizon / (1 << rng.below(halvings));
  }

  private void shiftAll(WeekChange target, double shift) {
    for (int day = 0; day < data.days; day++) {
      shift(target, day, shift);
    }
  }

  private void shift(WeekChange target, int day, double shift) {
    Tour timed = target.week().tours[day];
    Tour tour = target.edit(day);
    int trip = data.severalTrips && timed.size > 0 ? rng.below(timed.trips()) : 0;
    tour.hold(trip, Math.max(0, Math.min(horizon, timed.starts[timed.tripStart(trip)] + shift)));
  }
}
