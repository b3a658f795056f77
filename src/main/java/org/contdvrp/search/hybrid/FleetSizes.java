package org.contdvrp.search.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/**
 * How many vehicles each restart may use. An idle driver is the easy way round every tight rule, so
 * a search that has one seldom finds the plan that does without. Restarts that follow a fruitless
 * one therefore try smaller fleets.
 */
final class FleetSizes {
  /** A still smaller fleet is tried after weeks that cost less than this times the best. */
  private static final double NEAR = 1.03;

  private static final int LONGEST_PAUSE = 6;

  private final int fleet;
  private final int fewest;
  private int next;

  /** How many free restarts go before the next try, which grows while no smaller fleet works. */
  private int pause = 1;

  private int fruitless;

  FleetSizes(Subproblem whole) {
    fleet = whole.vehicles();
    fewest = whole.data().hasCarrier ? 1 : fewestPossible(whole.data());
    next = fleet;
  }

  int next() {
    return next;
  }

  /** Takes note of what a restart found, and of whether that improved the best weeks. */
  void learn(List<WeekSnapshot> found, List<WeekSnapshot> best, boolean improved) {
    int smaller = 0;
    if (next < fleet && WeekSnapshot.feasible(found)) {
      smaller = WeekSnapshot.vehicles(found) - 1;
      smaller = WeekSnapshot.cost(found) < NEAR * WeekSnapshot.cost(best) ? smaller : 0;
    } else if (next < fleet) {
      pause = Math.min(LONGEST_PAUSE, pause + 1);
    } else if (!improved && WeekSnapshot.feasible(best) && ++fruitless >= pause) {
      fruitless = 0;
      smaller = WeekSnapshot.vehicles(best) - 1;
    }
    next = smaller >= fewest ? Math.min(fleet, smaller) : fleet;
  }

  /** Returns how many drivers the loads and the fixed drivers need at least. */
  static int fewestPossible(SearchData data) {
    double heaviest =
        Arrays.stream(data.demand).mapToDouble(day -> Arrays.stream(day).sum()).max().orElse(0);
    long fixed =
        IntStream.rangeClosed(1, data.seriesCount)
            .map(data.problem::fixedDriver)
            .filter(driver -> driver != 0)
            .distinct()
            .count();
    return (int)
        Math.max(
            Math.max(1.0, (double) fixed),
            Math.ceil(
                heaviest
                    / (data.problem.driver().capacity() + SearchData.MARGIN)
                    / data.problem.driver().maxTrips()));
  }
}
