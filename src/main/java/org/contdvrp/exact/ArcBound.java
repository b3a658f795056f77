package org.contdvrp.exact;

import java.util.Arrays;
import java.util.Set;
import org.contdvrp.model.Objective;
import org.contdvrp.schedule.Problem;

/** A weak lower bound that takes no time, so that a run which is cut short still has one. */
final class ArcBound {
  private ArcBound() {}

  /** Every visit is reached by some arc, and on each working day some arc leads home. */
  static double of(Problem problem) {
    if (!Set.of(Objective.TRAVEL, Objective.DURATION, Objective.DISTANCE)
        .contains(problem.rules().objective())) {
      return 0;
    }
    double bound = SlotsModel.serviceCost(problem);
    for (int day = 0; day < problem.days(); day++) {
      for (int node : problem.dueOn(day)) {
        bound += Math.min(leastPrice(problem, day, 0, node), fromCustomers(problem, day, node));
      }
      bound += problem.dueOn(day).length == 0 ? 0 : fromCustomers(problem, day, 0);
    }
    return bound;
  }

  /** Returns a cost that an arc never beats. */
  static double leastPrice(Problem problem, int day, int from, int to) {
    return problem.rules().objective() == Objective.DISTANCE
        ? problem.travel().distance(from, to)
        : problem.travel().fastest(day, from, to);
  }

  private static double fromCustomers(Problem problem, int day, int to) {
    return Arrays.stream(problem.dueOn(day))
        .filter(from -> from != to)
        .mapToDouble(from -> leastPrice(problem, day, from, to))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
