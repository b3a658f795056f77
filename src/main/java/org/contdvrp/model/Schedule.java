package org.contdvrp.model;

import java.util.List;

/**
 * A plan as the checker timed it. Only the library makes one.
 *
 * @param routes the trips, by day, driver and trip
 * @param outsourced the ids of customers whose visits all go to a carrier
 * @param objective the value of the instance's objective; the distance, for vehicles then distance
 * @param travelTime time spent driving
 * @param totalTime time spent driving, serving, waiting and loading
 * @param distance distance driven
 * @param cost vehicle, distance and carrier costs
 * @param vehicles the number of drivers who work
 * @param maxSpread the widest spread of any customer
 * @param violations every broken rule
 */
public record Schedule(
    List<TimedRoute> routes,
    List<String> outsourced,
    double objective,
    double travelTime,
    double totalTime,
    double distance,
    double cost,
    int vehicles,
    double maxSpread,
    List<Violation> violations) {
  /** Copies the lists. */
  public Schedule {
    routes = List.copyOf(routes);
    outsourced = List.copyOf(outsourced);
    violations = List.copyOf(violations);
  }

  /** Returns whether every rule holds. */
  public boolean feasible() {
    return violations.isEmpty();
  }

  /** Returns the decisions alone, to check again or to start from. */
  public Plan plan() {
    return new Plan(
        routes.stream()
            .map(
                route ->
                    new Route(
                        route.day(),
                        route.driver(),
                        route.trip(),
                        route.departure(),
                        route.stops().stream().map(TimedStop::customer).toList(),
                        route.stops().stream().map(TimedStop::start).toList()))
            .toList(),
        outsourced);
  }
}
