package org.contdvrp.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/** What the rules imply for the times of a day. */
public final class TimeLimits {
  private TimeLimits() {}

  /**
   * Returns by how much the model lets a time pass its limit. A free departure moves right up to
   * the limit, so there half of the checker's tolerance is kept in hand.
   */
  public static double tolerance(Problem problem) {
    return problem.flexible() ? Rules.TOLERANCE / 2 : Rules.TOLERANCE;
  }

  /** Returns the time up to which a vehicle that is ready may stay at the depot. */
  public static double horizon(Problem problem) {
    return problem.flexible() ? problem.rules().horizon() : 0;
  }

  public static boolean severalTrips(Problem problem) {
    return problem.rules().maxTrips() > 1;
  }

  /** Returns whether loading or an earlier trip can keep a vehicle from leaving. */
  public static boolean heldAtDepot(Problem problem) {
    return severalTrips(problem) || problem.rules().loadingShare() > 0;
  }

  /** Returns the time by which every vehicle must be back; may be infinite. */
  public static double lastReturn(Problem problem) {
    double longest =
        severalTrips(problem) ? problem.driver().maxDuration() : problem.driver().longestTrip();
    return Math.min(problem.rules().shiftEnd(), horizon(problem) + longest);
  }

  /** Returns how long the loading for some stops takes. */
  public static double loading(Problem problem, int day, int... stops) {
    double service = 0;
    for (int node : stops) {
      service += problem.service(day, node);
    }
    return problem.rules().loadingShare() * service;
  }

  /** Returns a finite time by which every trip of a day has left. */
  public static double lastDeparture(Problem problem, int day) {
    double end = dayEnd(problem, day);
    return severalTrips(problem)
        ? end
        : Math.min(end, Math.max(horizon(problem), loading(problem, day, problem.dueOn(day))));
  }

  /** Returns a finite time by which every trip of a day is back, with the tolerance. */
  public static double dayEnd(Problem problem, int day) {
    int[] stops = problem.dueOn(day);
    double lastOpening =
        Arrays.stream(stops).mapToDouble(n -> problem.opens(day, n)).max().orElse(0);
    double end = Math.max(horizon(problem), lastOpening) + loading(problem, day, stops);
    end += Math.min(problem.rules().maxTrips(), stops.length) * slowestArc(problem, day, 0);
    for (int from : stops) {
      end += problem.service(day, from) + slowestArc(problem, day, from);
    }
    return Math.min(end, lastReturn(problem)) + tolerance(problem);
  }

  private static double slowestArc(Problem problem, int day, int from) {
    return IntStream.concat(IntStream.of(0), Arrays.stream(problem.dueOn(day)))
        .mapToDouble(to -> problem.travel().slowest(day, from, to))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
