package org.contdvrp.search.talns;

import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.TemplateData;

/**
 * What each customer asks for on one day, real or artificial, by node. Threads share it: only read
 * it.
 */
final class Workload {
  /** The day whose travel times hold. */
  final int day;

  final double[] demand;
  final double[] service;

  private Workload(int day, double[] demand, double[] service) {
    this.day = day;
    this.demand = demand;
    this.service = service;
  }

  /** Returns a real day. */
  static Workload of(TemplateData data, int day) {
    return new Workload(day, data.demand[day], data.service[day]);
  }

  /** Returns the means over all days (equations 15 and 16), in the traffic of the busiest day. */
  static Workload artificial(Problem problem) {
    int busiest = 0;
    for (int day = 1; day < problem.days(); day++) {
      busiest = problem.dueOn(day).length > problem.dueOn(busiest).length ? day : busiest;
    }
    int nodes = problem.customers() + 1;
    Workload mean = new Workload(busiest, new double[nodes], new double[nodes]);
    for (int day = 0; day < problem.days(); day++) {
      for (int customer : problem.dueOn(day)) {
        mean.demand[customer] += problem.demand(day, customer) / problem.days();
        mean.service[customer] += problem.service(day, customer) / problem.days();
      }
    }
    return mean;
  }
}
