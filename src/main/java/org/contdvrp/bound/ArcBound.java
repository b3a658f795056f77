package org.contdvrp.bound;

import java.util.Arrays;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** A weak lower bound that takes no time, so that a run which is cut short still has one. */
public final class ArcBound {
  private static final Coverage COVERAGE =
      new Coverage("the first bound", Feature.PUBLISHED, "it is 0");

  private ArcBound() {}

  /** Returns the bound; 0 with a note where it does not cover the rules. */
  public static double of(Run run) {
    return of(run, COVERAGE);
  }

  /**
   * Every visit is reached by some arc or goes to the carrier. On a day with a visit that no
   * carrier takes, some vehicle goes out and some arc leads home.
   */
  static double of(Run run, Coverage coverage) {
    Problem problem = run.problem();
    if (!LowerBounds.covers(coverage, run)) {
      return 0;
    }
    CostModel rates = problem.driver().costs();
    double bound = rates.ofService(problem);
    for (int node = 1; node <= problem.customers(); node++) {
      double reached = 0;
      for (int day : problem.visitDays(node)) {
        reached +=
            Math.min(
                rates.leastOfArc(problem.travel(), day, 0, node),
                fromCustomers(problem, day, node));
      }
      bound += Math.min(reached, problem.carrierCost(node));
    }
    for (int day = 0; day < problem.days(); day++) {
      if (problem.ownStops(day).length > 0) {
        bound += rates.day() + fromCustomers(problem, day, 0);
      }
    }
    return bound;
  }

  private static double fromCustomers(Problem problem, int day, int to) {
    return Arrays.stream(problem.dueOn(day))
        .filter(from -> from != to)
        .mapToDouble(from -> problem.driver().costs().leastOfArc(problem.travel(), day, from, to))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
