package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Shifts departures that the spread ties together, to dodge rush hours or to meet kept times. */
public final class DepartureMoves {
  /** Shifts range from the whole horizon down to this many halvings of it. */
  private static final int COARSE_HALVINGS = 5;

  private static final int FINE_HALVINGS = 20;
  private static final double DODGE_RATE = 0.3;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final WeekChange draft;
  private final double horizon;

  public DepartureMoves(Solution roster, Rng dice) {
    this.roster = roster;
    this.dice = dice;
    terrain = roster.terrain;
    draft = new WeekChange(roster);
    horizon = terrain.problem.rules().horizon();
  }

  /** Returns whether these moves can gain anything. */
  public boolean wanted() {
    return terrain.tiesDepartures()
        && (terrain.wishes.keepsTimes || terrain.timingPays || !terrain.plain);
  }

  /** Shifts one day, which the others follow as far as they must, or all days. */
  public boolean apply() {
    int customer = roster.pick(dice);
    if (roster.weekOf[customer] == roster.nobody) {
      return false;
    }
    int[] days = terrain.problem.visitDays(customer);
    int leadingDay = days[dice.below(days.length)];
    double shift = randomShift(dice.chance(0.5) ? COARSE_HALVINGS : FINE_HALVINGS);
    draft.begin(roster.weekOf[customer]);
    if (dice.chance(0.5)) {
      shift(draft, leadingDay, shift);
    } else {
      shiftAll(draft, shift);
    }
    draft.evaluate(leadingDay);
    if (terrain.timingPays && dice.chance(DODGE_RATE)) {
      draft.dodgeRushHours(leadingDay + 1);
    }
    roster.apply(draft);
    return true;
  }

  /** Moves a whole draft to another time of day. */
  void jump(WeekChange ruined) {
    shiftAll(ruined, randomShift(2));
  }

  /** Lets the next new week begin at a random time of day. */
  void callIdleDriver() {
    Week idle = roster.idleWeek();
    if (idle != roster.nobody) {
      double departure = dice.fraction() * Math.min(horizon, terrain.shiftEnd);
      draft.begin(idle);
      for (int day = 0; day < terrain.days; day++) {
        draft.edit(day).hold(0, departure);
      }
      draft.evaluate();
      roster.apply(draft);
    }
  }

  /** Gives a week's days their cheapest departures. */
  void dodge(Week week) {
    draft.begin(week);
    draft.evaluate();
    draft.dodgeRushHours(dice.below(terrain.days));
    if (roster.rise(draft) < 0) {
      roster.apply(draft);
    }
  }

  private double randomShift(int halvings) {
    return (2 * dice.fraction() - 1) * horizon / (1 << dice.below(halvings));
  }

  private void shiftAll(WeekChange target, double shift) {
    for (int day = 0; day < terrain.days; day++) {
      shift(target, day, shift);
    }
  }

  private void shift(WeekChange target, int day, double shift) {
    Tour timed = target.week().tours[day];
    Tour tour = target.edit(day);
    int trip = terrain.severalTrips && timed.size > 0 ? dice.below(timed.trips()) : 0;
    tour.hold(trip, Math.max(0, Math.min(horizon, timed.starts[timed.tripStart(trip)] + shift)));
  }
}
