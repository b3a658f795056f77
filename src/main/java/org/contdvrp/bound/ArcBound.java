package org.contdvrp.bound;

import java.util.Arrays;
import org.contdvrp.exact.formulation.Costs;
import org.contdvrp.exact.slots.day.Outsourcing;
import org.contdvrp.problem.Problem;

/** A weak lower bound that takes no time, so that a run which is cut short still has one. */
public final class ArcBound {
  private ArcBound() {}

  /**
   * Every visit is reached by some arc or goes to the carrier. On a day with a visit that no
   * carrier takes, some vehicle goes out and some arc leads home.
   */
  public static double of(Problem problem) {
    double bound = Costs.ofService(problem);
    for (int node = 1; node <= problem.customers(); node++) {
      double reached = 0;
      for (int day : problem.visitDays(node)) {
        reached +=
            Math.min(Costs.leastOfArc(problem, day, 0, node), fromCustomers(problem, day, node));
      }
      bound += Math.min(reached, problem.carrierCost(node));
    }
    for (int day = 0; day < problem.days(); day++) {
      if (Outsourcing.ownStops(problem, day).length > 0) {
        bound += Costs.ofWorkingDay(problem) + fromCustomers(problem, day, 0);
      }
    }
    return bound;
  }

  private static double fromCustomers(Problem problem, int day, int to) {
    return Arrays.stream(problem.dueOn(day))
        .filter(from -> from != to)
        .mapToDouble(from -> Costs.leastOfArc(problem, day, from, to))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
