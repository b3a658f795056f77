package org.contdvrp.problem;

import java.util.Set;
import java.util.function.Predicate;
import org.contdvrp.model.Objective;

/** A rule beyond the core problem. A method takes it only if its {@link Coverage} lists it. */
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

  /**
   * The rules of the papers' problems. Never add to it: the methods that name this set must decline
   * a new rule until each of them has learnt it.
   */
  public static final Set<Feature> PUBLISHED =
      Set.of(
          FLEXIBLE_DEPARTURES,
          FIXED_DRIVERS,
          TIME_WINDOWS,
          SEVERAL_TRIPS,
          LOADING,
          DURATION_LIMIT,
          DISTANCE_OBJECTIVE,
          COST_OBJECTIVE,
          FLEET_OBJECTIVE);

  /** How a message names it. */
  final String label;

  Feature(String label) {
    this.label = label;
  }

  /** Returns whether a problem has this rule. */
  public boolean usedBy(Problem problem) {
    Objective objective = problem.rules().objective();
    return switch (this) {
      case FLEXIBLE_DEPARTURES -> problem.flexible();
      case FIXED_DRIVERS ->
          problem.instance().customers().stream().anyMatch(customer -> customer.driver() != null);
      case TIME_WINDOWS -> problem.hasWindows();
      case SEVERAL_TRIPS -> anyDriver(problem, driver -> driver.maxTrips() > 1);
      case LOADING -> problem.rules().loadingShare() > 0;
      case DURATION_LIMIT -> anyDriver(problem, driver -> Double.isFinite(driver.longestTrip()));
      case DISTANCE_OBJECTIVE -> objective == Objective.DISTANCE;
      case COST_OBJECTIVE -> objective == Objective.COST;
      case FLEET_OBJECTIVE -> objective == Objective.VEHICLES_DISTANCE;
    };
  }

  private static boolean anyDriver(Problem problem, Predicate<Driver> test) {
    return problem.drivers().stream().anyMatch(test);
  }
}
