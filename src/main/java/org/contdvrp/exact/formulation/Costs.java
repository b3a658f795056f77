package org.contdvrp.exact.formulation;

import org.contdvrp.model.Objective;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;

/** The parts of the objective. */
public final class Costs {
  private Costs() {}

  /** Returns whether an arc costs the same whenever it is driven. */
  public static boolean byDistance(Problem problem) {
    Objective objective = problem.rules().objective();
    return objective != Objective.TRAVEL && objective != Objective.DURATION;
  }

  public static boolean chargesWaiting(Problem problem) {
    return problem.rules().objective() == Objective.DURATION;
  }

  /** Returns what an arc costs that takes some time to drive, with a wait at its end. */
  public static double ofArc(Problem problem, int from, int to, double driving, double waiting) {
    if (!byDistance(problem)) {
      return chargesWaiting(problem) ? driving + waiting : driving;
    }
    double distance = problem.travel().distance(from, to);
    return problem.rules().objective() == Objective.COST && Double.isFinite(distance)
        ? problem.rules().distanceCost() * distance
        : distance;
  }

  /** Returns a cost that an arc never beats. */
  public static double leastOfArc(Problem problem, int day, int from, int to) {
    return ofArc(problem, from, to, problem.travel().fastest(day, from, to), 0);
  }

  /** Returns what a vehicle costs on each day that it goes out. */
  public static double ofWorkingDay(Problem problem) {
    return problem.rules().objective() == Objective.COST ? problem.rules().vehicleCost() : 0;
  }

  /** Returns 0, or for vehicles then distance a power of ten above the distance of any plan. */
  public static double ofDriver(Problem problem) {
    if (problem.rules().objective() != Objective.VEHICLES_DISTANCE) {
      return 0;
    }
    double longestArc = 0;
    int visits = 0;
    for (int from = 0; from <= problem.customers(); from++) {
      visits += problem.visitDays(from).length;
      for (int to = 0; to <= problem.customers(); to++) {
        double distance = problem.travel().distance(from, to);
        longestArc = Math.max(longestArc, Double.isFinite(distance) ? distance : 0);
      }
    }
    return Math.pow(10, Math.ceil(Math.log10(1 + 2 * visits * longestArc)));
  }

  /** Returns the part that is the same for every plan: service and loading, where they count. */
  public static double ofService(Problem problem) {
    return problem.rules().objective() != Objective.DURATION
        ? 0
        : (1 + problem.rules().loadingShare())
            * problem.instance().customers().stream()
                .flatMap(customer -> customer.visits().stream())
                .mapToDouble(Visit::serviceTime)
                .sum();
  }
}
