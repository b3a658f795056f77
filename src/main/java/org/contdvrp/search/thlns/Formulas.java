package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.SpanningTree;
import org.contdvrp.search.template.Template;

/** The two values that the paper derives from an instance. */
final class Formulas {
  private Formulas() {}

  /** Returns the upper end of the artificial capacity (equation 20). */
  static double largestCapacity(Driving driving) {
    Problem problem = driving.problem();
    double peaks =
        IntStream.rangeClosed(1, problem.customers()).mapToDouble(driving::peakDemand).sum();
    double vehicles = vehiclesByLoad(problem);
    return vehicles > 0 ? peaks / vehicles : problem.rules().capacity();
  }

  /** Returns what the annealing charges for a unit of excess spread (equation 22). */
  static double spreadPenalty(Driving driving, Template first, BooleanSupplier stop) {
    Problem problem = driving.problem();
    double visits = IntStream.range(0, problem.days()).map(day -> problem.dueOn(day).length).sum();
    double frequency = visits / problem.days() / problem.customers();
    double excess = Math.max(1, driving.excessSpread(first.spread()));
    double vehicles = vehiclesByTime(driving, stop) + vehiclesByLoad(problem);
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

  private static double vehiclesByTime(Driving driving, BooleanSupplier stop) {
    Problem problem = driving.problem();
    double shiftEnd = problem.rules().shiftEnd();
    if (Double.isInfinite(shiftEnd)) {
      return 0;
    }
    double most = 0;
    for (int day = 0; day < problem.days() && !stop.getAsBoolean(); day++) {
      double work = SpanningTree.of(driving, problem.dueOn(day)).length();
      for (int customer : problem.dueOn(day)) {
        work += problem.service(day, customer);
      }
      most = Math.max(most, work);
    }
    double nearest =
        IntStream.rangeClosed(1, problem.customers())
            .mapToDouble(customer -> driving.distance(0, customer))
            .min()
            .orElse(0);
    return (most + nearest) / shiftEnd;
  }
}
