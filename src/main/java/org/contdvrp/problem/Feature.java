package org.contdvrp.problem;

import java.util.List;
import java.util.Set;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/** A rule beyond the core problem. A method that does not cover one declines it by name. */
public enum Feature {
  FLEXIBLE_DEPARTURES("flexible departures"),
  FIXED_DRIVERS("fixed drivers"),
  TIME_WINDOWS("time windows"),
  SEVERAL_TRIPS("several trips a day"),
  LOADING("loading times"),
  DURATION_LIMIT("a longest trip or duration"),
  DISTANCE_OBJECTIVE("the objective distance"),
  COST_OBJECTIVE("the objective cost"),
  FLEET_OBJECTIVE("the objective vehicles,distance");

  private final String label;

  Feature(String label) {
    this.label = label;
  }

  /** Throws where the problem uses a rule outside {@code covered}, naming it and the remedy. */
  public static void require(Problem problem, Set<Feature> covered, String method, String remedy) {
    List<String> missing =
        problem.features().stream()
            .filter(used -> !covered.contains(used))
            .map(used -> used.label)
            .toList();
    if (!missing.isEmpty()) {
      int last = missing.size() - 1;
      String others = last == 0 ? "" : String.join(", ", missing.subList(0, last)) + " or ";
      throw new InputException(
          method + " does not cover " + others + missing.get(last) + "; " + remedy);
    }
  }

  boolean usedBy(Problem problem) {
    Rules rules = problem.rules();
    return switch (this) {
      case FLEXIBLE_DEPARTURES -> problem.flexible();
      case FIXED_DRIVERS ->
          problem.instance().customers().stream().anyMatch(customer -> customer.driver() != null);
      case TIME_WINDOWS -> problem.hasWindows();
      case SEVERAL_TRIPS -> rules.maxTrips() > 1;
      case LOADING -> rules.loadingShare() > 0;
      case DURATION_LIMIT ->
          Double.isFinite(Math.min(rules.maxDuration(), rules.maxTripDuration()));
      case DISTANCE_OBJECTIVE -> rules.objective() == Objective.DISTANCE;
      case COST_OBJECTIVE -> rules.objective() == Objective.COST;
      case FLEET_OBJECTIVE -> rules.objective() == Objective.VEHICLES_DISTANCE;
    };
  }
}
