package org.contdvrp.search.talns;

import org.contdvrp.problem.Problem;

/** What each customer asks for on one day, real or artificial, by node. Threads share it. */
final class Workload {
  private final int day;
  private final double[] demand;
  private final double[] service;

  private Workload(Problem problem, int day) {
    this.day = day;
    demand = new double[problem.customers() + 1];
    service = new double[demand.length];
  }

  /** Returns a real day. */
  static Workload of(Problem problem, int day) {
    Workload real = new Workload(problem, day);
    for (int customer : problem.dueOn(day)) {
      real.demand[customer] = problem.demand(day, customer);
      real.service[customer] = problem.service(day, customer);
    }
    return real;
  }

  /** Returns the means over all days (equations 15 and 16), in the traffic of the busiest day. */
  static Workload artificial(Problem problem) {
    int busiest = 0;
    for (int day = 1; day < problem.days(); day++) {
      busiest = problem.dueOn(day).length > problem.dueOn(busiest).length ? day : busiest;
    }
    Workload mean = new Workload(problem, busiest);
    for (int day = 0; day < problem.days(); day++) {
      for (int customer : problem.dueOn(day)) {
        mean.demand[customer] += problem.demand(day, customer) / problem.days();
        mean.service[customer] += problem.service(day, customer) / problem.days();
      }
    }
    return mean;
  }

  /** Returns the day whose travel times hold. */
  int day() {
    return day;
  }

  double demand(int node) {
    return demand[node];
  }

  double service(int node) {
    return service[node];
  }
}
