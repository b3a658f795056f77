package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.lns.SpanningTree;

/** The paper's penalties, and the two values that it derives from an instance. */
final class Formulas {
  // The costs of a unit of excess: l_max_penalty, ol_penalty and ot_penalty.
  static final double SPREAD_PENALTY = 75;
  static final double OVERLOAD_PENALTY = 10;
  static final double OVERTIME_PENALTY = 10;

  private Formulas() {}

  /** Returns a week's cost with the penalties for the rules that it breaks. */
  static double penalised(ResolvedWeek week) {
    return week.cost()
        + OVERLOAD_PENALTY * week.overload()
        + OVERTIME_PENALTY * week.overtime()
        + SPREAD_PENALTY * week.excessSpread();
  }

  /** Returns the upper end of the artificial capacity (equation 20). */
  static double largestCapacity(TemplateData data) {
    Problem problem = data.problem;
    double peaks =
        IntStream.rangeClosed(1, problem.customers()).mapToDouble(data::peakDemand).sum();
    double vehicles = vehiclesByLoad(problem);
    return vehicles > 0 ? peaks / vehicles : problem.rules().capacity();
  }

  /** Returns what the annealing charges for a unit of excess spread (equation 22). */
  static double spreadPenalty(TemplateData data, Template first, BooleanSupplier stop) {
    Problem problem = data.problem;
    double frequency = (double) problem.visits() / problem.days() / problem.customers();
    double excess = Math.max(1, data.excessSpread(first.spread()));
    double vehicles = vehiclesByTime(data, stop) + vehiclesByLoad(problem);
    return frequency * first.cost() / excess / Math.max(1, vehicles);
  }

  private static double vehiclesByLoad(Problem problem) {
    double most = 0;
    for (int day = 0; day < problem.days(); day++) {
      double demand = 0;
      for (int customer : problem.dueOn(day)) {
        demand += problem.demand(day, customer);
      }
      most = Math.max(most, demand);
    }
    return most > 0 ? most / problem.rules().capacity() : 0;
  }

  private static double vehiclesByTime(TemplateData data, BooleanSupplier stop) {
    Problem problem = data.problem;
    double shiftEnd = problem.rules().shiftEnd();
    if (Double.isInfinite(shiftEnd)) {
      return 0;
    }
    double most = 0;
    for (int day = 0; day < problem.days() && !stop.getAsBoolean(); day++) {
      double work = SpanningTree.of(data, problem.dueOn(day)).length();
      for (int customer : problem.dueOn(day)) {
        work += problem.service(day, customer);
      }
      most = Math.max(most, work);
    }
    double nearest =
        IntStream.rangeClosed(1, problem.customers())
            .mapToDouble(customer -> data.distance(0, customer))
            .min()
            .orElse(0);
    return (most + nearest) / shiftEnd;
  }
}
