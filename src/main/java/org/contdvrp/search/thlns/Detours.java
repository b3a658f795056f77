package org.contdvrp.search.thlns;

import java.util.Arrays;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;

/**
 * Prices a customer at every position of a template route: the sum, over its days, of the estimated
 * detour between the stops that come before and after it on that day.
 */
final class Detours {
  private final TemplateData data;
  private final Problem problem;
  private final double[] costs;
  private final double[] overtimes;
  private int position;

  Detours(TemplateData data) {
    this.data = data;
    problem = data.problem;
    costs = new double[problem.customers() + 1];
    overtimes = new double[problem.customers() + 1];
  }

  /** Writes what leaving out each of a route's customers saves over its days. */
  void savings(TemplateRoute route, double[] byNode) {
    for (int index = 0; index < route.size(); index++) {
      byNode[route.node(index)] = 0;
    }
    for (int day = 0; day < problem.days(); day++) {
      DailyRoute daily = route.week().day(day);
      for (int stop = 1; stop <= daily.size(); stop++) {
        byNode[daily.node(stop)] += daily.saving(stop);
      }
    }
  }

  /** Returns the overload that a customer adds to a route, over its days. */
  double addedOverload(TemplateRoute route, int customer) {
    ResolvedWeek week = route.week();
    double added = 0;
    for (int day : problem.visitDays(customer)) {
      double load = week.day(day).load();
      added += data.overload(load + problem.demand(day, customer)) - data.overload(load);
    }
    return added;
  }

  /** Returns whether a customer's service alone would keep a route out beyond the shift end. */
  boolean lacksTime(TemplateRoute route, int customer) {
    ResolvedWeek week = route.week();
    for (int day : problem.visitDays(customer)) {
      if (data.overtime(week.day(day).returnTime() + problem.service(day, customer)) > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Prices all positions, and returns the least cost.
   *
   * @param overtimePenalty the cost of a unit of added overtime; infinite to forbid it
   */
  double cheapest(TemplateRoute route, int customer, double overtimePenalty) {
    Arrays.fill(costs, 0, route.size() + 1, 0);
    Arrays.fill(overtimes, 0, route.size() + 1, 0);
    ResolvedWeek week = route.week();
    for (int day : problem.visitDays(customer)) {
      addDay(route, week.day(day), customer);
    }
    position = 0;
    for (int index = 0; index <= route.size(); index++) {
      if (overtimes[index] > 0) {
        costs[index] += overtimePenalty * overtimes[index];
      }
      if (costs[index] < costs[position]) {
        position = index;
      }
    }
    return costs[position];
  }

  /** As {@link #cheapest}, but infinite where the load does not fit, or the time if that counts. */
  double cheapestFitting(TemplateRoute route, int customer, boolean timeCounts) {
    // An estimate must not keep a far customer from a route of its own.
    boolean timed = timeCounts && !route.isEmpty();
    return addedOverload(route, customer) > 0 || (timed && lacksTime(route, customer))
        ? Double.POSITIVE_INFINITY
        : cheapest(route, customer, timed ? Double.POSITIVE_INFINITY : 0);
  }

  /** Returns the cheapest position of the last pricing. */
  int position() {
    return position;
  }

  /** Returns a position's cost in the last pricing. */
  double cost(int index) {
    return costs[index];
  }

  private void addDay(TemplateRoute route, DailyRoute daily, int customer) {
    int day = daily.day();
    double service = problem.service(day, customer);
    double overtime = data.overtime(daily.returnTime());
    int index = 0;
    for (int stop = 1; stop <= daily.size() + 1; stop++) {
      int from = daily.node(stop - 1);
      int to = daily.node(stop);
      double leave = daily.leave(stop - 1);
      double there = data.estimate(day, from, customer, leave);
      double done = leave + there + service;
      double onward = data.estimate(day, customer, to, done);
      double cost =
          data.cost(from, customer, there) + data.cost(customer, to, onward) - daily.arcCost(stop);
      double delay = done + onward - daily.start(stop);
      double late = data.overtime(daily.returnTime() + delay) - overtime;
      // The arc spans the positions of all customers who are not due on this day.
      do {
        costs[index] += cost;
        overtimes[index] += late;
      } while (route.node(index++) != to);
    }
  }
}
