package org.contdvrp.bound.day;

import java.util.HashSet;
import java.util.Set;

/**
 * How many routes of a day must call on a growing set of its customers, where a visit by a carrier
 * counts as a route. They keep their drivers, so every other day's demand counts too.
 */
public final class RouteCount {
  private final DayProblem day;
  private final double[] demands;
  private final Set<Integer> fixedDrivers = new HashSet<>();
  private int overHalf;
  private int routes;

  public RouteCount(DayProblem day) {
    this.day = day;
    demands = new double[day.problem.days()];
  }

  public void add(int site) {
    int node = day.node(site);
    for (int other : day.problem.visitDays(node)) {
      demands[other] += Math.min(day.capacity, day.problem.demand(other, node));
      double room = other == day.index ? day.capacity : day.capacity * day.rules.maxTrips();
      routes = Math.max(routes, (int) Math.ceil(demands[other] / room - DayProblem.ROUNDING));
    }
    if (day.problem.fixedDriver(node) != 0) {
      fixedDrivers.add(day.problem.fixedDriver(node));
    }
    overHalf += day.demand(site) > day.capacity / 2 ? 1 : 0;
    routes = Math.max(Math.max(1, routes), Math.max(overHalf, fixedDrivers.size()));
  }

  public int routes() {
    return routes;
  }
}
