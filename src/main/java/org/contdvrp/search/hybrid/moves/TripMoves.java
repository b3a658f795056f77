package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Splits a trip, moves it to another time of its day, or gives it to another driver (Pan, section
 * 5.3).
 */
public final class TripMoves {
  private static final double SPLIT_RATE = 0.25;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final WeekChange draft;
  private final WeekChange otherDraft;

  public TripMoves(Solution roster, Rng dice) {
    this.roster = roster;
    this.dice = dice;
    terrain = roster.terrain;
    draft = new WeekChange(roster);
    otherDraft = new WeekChange(roster);
  }

  public boolean apply() {
    int customer = roster.pick(dice);
    int[] days = terrain.problem.visitDays(customer);
    int day = days[dice.below(days.length)];
    Week week = roster.weekOf[customer];
    Week other = roster.weekOf[1 + dice.below(terrain.seriesCount)];
    if (week == roster.nobody || other == roster.nobody) {
      return false;
    }
    Tour tour = week.tours[day];
    draft.begin(week);
    if (tour.trips() < terrain.problem.rules().maxTrips() && dice.chance(SPLIT_RATE)) {
      return split(tour, day, customer);
    }
    int depot = tour.tripStart(dice.below(tour.trips()));
    int end = tour.tripEnd(depot);
    if (other == week || !free(tour, depot, end)) {
      return reorder(tour, day, depot, end);
    }
    Tour otherTour = other.tours[day];
    int otherDepot = otherTour.tripStart(dice.below(otherTour.trips() + 1));
    int otherEnd =
        otherDepot < otherTour.size && dice.chance(0.5)
            ? otherTour.tripEnd(otherDepot)
            : otherDepot;
    if (!free(otherTour, otherDepot, otherEnd)) {
      return false;
    }
    otherDraft.begin(other);
    splice(draft.replace(day), tour, depot, end, otherTour, otherDepot, otherEnd);
    splice(otherDraft.replace(day), otherTour, otherDepot, otherEnd, tour, depot, end);
    roster.exchange(draft, otherDraft);
    return true;
  }

  /**
   * Returns to the depot after a customer, who may first move to the front. That can cut waiting.
   */
  private boolean split(Tour tour, int day, int customer) {
    int position = tour.position(customer);
    Tour changed = draft.replace(day);
    changed.copyInserting(tour, position, 0);
    if (dice.chance(0.5)) {
      changed.reverse(1, position - 1);
      changed.reverse(position, position + 1);
      changed.reverse(1, position + 1);
    }
    draft.evaluate();
    roster.apply(draft);
    return true;
  }

  /** Swaps a trip with the next. */
  private boolean reorder(Tour tour, int day, int depot, int end) {
    if (end > tour.size) {
      return false;
    }
    int nextEnd = tour.tripEnd(end);
    Tour changed = draft.edit(day);
    changed.reverse(depot + 1, end - 1);
    changed.reverse(end + 1, nextEnd - 1);
    changed.reverse(depot + 1, nextEnd - 1);
    draft.evaluate();
    roster.apply(draft);
    return true;
  }

  /** Returns whether a trip can change its driver without other days having to follow. */
  private boolean free(Tour tour, int depot, int end) {
    for (int k = depot + 1; k < end; k++) {
      if (terrain.problem.visitDays(tour.stops[k]).length > 1
          || terrain.wishes.fixed[tour.stops[k]]) {
        return false;
      }
    }
    return true;
  }

  /** Copies a tour with the trip between two depots, which may be one, replaced by another's. */
  private static void splice(
      Tour target, Tour base, int depot, int end, Tour donor, int from, int until) {
    int given = until - from;
    int rest = Math.max(0, base.size - end);
    target.resize(depot + given + rest);
    System.arraycopy(base.stops, 0, target.stops, 0, depot + 1);
    System.arraycopy(donor.stops, from + 1, target.stops, depot + 1, given);
    System.arraycopy(base.stops, end + 1, target.stops, depot + given + 1, rest);
    target.leaveAs(base);
  }
}
