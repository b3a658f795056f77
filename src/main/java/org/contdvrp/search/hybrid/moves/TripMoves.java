package org.contdvrp.search.hybrid.moves;

import java.util.Arrays;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Splits a trip, moves it to another time of its day, or gives it to another driver (Pan, section
 * 5.3).
 */
final class TripMoves extends Move {
  private static final double SPLIT_RATE = 0.25;

  private final WeekChange otherChange;

  TripMoves(Solution solution, Rng rng) {
    super(solution, rng);
    otherChange = new WeekChange(solution);
  }

  @Override
  public int tries(double temperature) {
    return data.severalTrips ? 1 : 0;
  }

  @Override
  public boolean apply(Acceptance acceptance) {
    int series = solution.pick(rng);
    int[] days = data.problem.visitDays(series);
    int day = days[rng.below(days.length)];
    Week week = solution.weekOf[series];
    Week other = solution.weekOf[1 + rng.below(data.seriesCount)];
    if (week == solution.nobody || other == solution.nobody) {
      return false;
    }
    Tour tour = week.tours[day];
    change.begin(week);
    if (tour.trips() < week.driver.maxTrips() && rng.chance(SPLIT_RATE)) {
      return split(tour, day, series);
    }
    int depot = tour.tripStart(rng.below(tour.trips()));
    int end = tour.tripEnd(depot);
    if (other == week || !free(tour, depot, end)) {
      return reorder(tour, day, depot, end);
    }
    Tour otherTour = other.tours[day];
    int otherDepot = otherTour.tripStart(rng.below(otherTour.trips() + 1));
    int otherEnd =
        otherDepot < otherTour.size && rng.chance(0.5) ? otherTour.tripEnd(otherDepot) : otherDepot;
    if (!free(otherTour, otherDepot, otherEnd)) {
      return false;
    }
    otherChange.begin(other);
    splice(change.replace(day), tour, depot, end, otherTour, otherDepot, otherEnd);
    splice(otherChange.replace(day), otherTour, otherDepot, otherEnd, tour, depot, end);
    change.applyWith(otherChange);
    return true;
  }

  /**
   * Returns to the depot after a series, which may first move to the front. That can cut waiting.
   */
  private boolean split(Tour tour, int day, int series) {
    int position = tour.position(series);
    Tour changed = change.replace(day);
    changed.copyInserting(tour, position, Problem.DEPOT);
    if (rng.chance(0.5)) {
      changed.reverse(1, position - 1);
      changed.reverse(position, position + 1);
      changed.reverse(1, position + 1);
    }
    change.evaluate();
    change.apply();
    return true;
  }

  /** Swaps a trip with the next. */
  private boolean reorder(Tour tour, int day, int depot, int end) {
    if (end > tour.size) {
      return false;
    }
    int nextEnd = tour.tripEnd(end);
    Tour changed = change.edit(day);
    changed.reverse(depot + 1, end - 1);
    changed.reverse(end + 1, nextEnd - 1);
    changed.reverse(depot + 1, nextEnd - 1);
    change.evaluate();
    change.apply();
    return true;
  }

  /** Returns whether a trip can change its driver without other days having to follow. */
  private boolean free(Tour tour, int depot, int end) {
    for (int k = depot + 1; k < end; k++) {
      if (data.problem.visitDays(tour.stops[k]).length > 1
          || data.preferences.fixed[tour.stops[k]]) {
        return false;
      }
    }
    return true;
  }

  /** Copies a tour with the trip between two depots, which may be one, replaced by another's. */
  private static void splice(
      Tour target, Tour base, int depot, int end, Tour donor, int from, int until) {
    int given = Math.max(0, until - from - 1);
    int rest = Math.max(0, base.size - end);
    int head = Math.max(0, depot - 1);
    // The timer drops the empty trips that this may leave.
    target.resize(head + given + rest + 2);
    Arrays.fill(target.stops, 1, target.size + 1, Problem.DEPOT);
    System.arraycopy(base.stops, 1, target.stops, 1, head);
    System.arraycopy(donor.stops, from + 1, target.stops, head + 2, given);
    System.arraycopy(base.stops, end + 1, target.stops, head + given + 3, rest);
    target.leaveAs(base);
  }
}
