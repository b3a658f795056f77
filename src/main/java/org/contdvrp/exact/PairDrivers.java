package org.contdvrp.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Rules;
import org.contdvrp.schedule.Problem;

/** Drivers by a variable for each pair of customers who may share one. Weak, but of cubic size. */
final class PairDrivers implements Drivers {
  private final Model model;
  private final Problem problem;
  private final int customers;
  private final Variable[][] same;
  private final Map<Integer, Variable> leaders = new HashMap<>();

  PairDrivers(Model model, Problem problem, List<DayRoutes> days) {
    this.model = model;
    this.problem = problem;
    customers = problem.customers();
    same = new Variable[customers + 1][customers + 1];
    for (int a = 1; a <= customers; a++) {
      for (int b = a + 1; b <= customers; b++) {
        same[a][b] = model.binary("same_" + a + "_" + b);
        same[b][a] = same[a][b];
        keepFixedDrivers(a, b);
      }
    }
    for (int middle = 1; middle <= customers; middle++) {
      makeTransitive(middle);
    }
    for (int day = 0; day < days.size(); day++) {
      keepRoutesToDrivers(day, days.get(day));
      limitLoads(day, days.get(day));
    }
    limitFleet(days);
  }

  @Override
  public void encode(int[] drivers, Values values) {
    leaders.values().forEach(leader -> values.set(leader, 1));
    for (int a = 1; a <= customers; a++) {
      for (int b = a + 1; b <= customers; b++) {
        if (drivers[a] == drivers[b]) {
          values.set(same[a][b], 1);
          Variable leader = leaders.get(b);
          if (leader != null) {
            values.set(leader, 0);
          }
        }
      }
    }
  }

  @Override
  public int[] decode(Values solution) {
    int[] drivers = new int[customers + 1];
    int count = 0;
    for (int node = 1; node <= customers; node++) {
      int first = 1;
      while (first < node && !solution.chosen(same[first][node])) {
        first++;
      }
      drivers[node] = first < node ? drivers[first] : ++count;
    }
    return drivers;
  }

  private void keepFixedDrivers(int a, int b) {
    int first = problem.fixedDriver(a);
    int second = problem.fixedDriver(b);
    if (first != 0 && second != 0) {
      model.equal("fixed_" + a + "_" + b, Linear.of(same[a][b]), first == second ? 1 : 0);
    }
  }

  private void makeTransitive(int middle) {
    for (int a = 1; a <= customers; a++) {
      for (int b = a + 1; b <= customers; b++) {
        if (a != middle && b != middle) {
          Linear chain = Linear.of(same[a][middle]).add(1, same[middle][b]).add(-1, same[a][b]);
          model.atMost("transitive_" + a + "_" + middle + "_" + b, chain, 1);
        }
      }
    }
  }

  /** Neighbours on a route share a driver, and the first stops of two routes do not. */
  private void keepRoutesToDrivers(int day, DayRoutes routes) {
    for (int a : problem.dueOn(day)) {
      for (int b : problem.dueOn(day)) {
        if (a < b) {
          String name = "_d" + (day + 1) + "_" + a + "_" + b;
          Linear adjacent = Leg.count(routes.legs(a, b)).add(1, Leg.count(routes.legs(b, a)));
          model.atMost("together" + name, adjacent.add(-1, same[a][b]), 0);
          Linear first = Leg.count(routes.legs(0, a)).add(1, Leg.count(routes.legs(0, b)));
          model.atMost("one_route" + name, first.add(1, same[a][b]), 2);
        }
      }
    }
  }

  private void limitLoads(int day, DayRoutes routes) {
    double capacity = problem.rules().capacity() + Rules.TOLERANCE;
    double total = Arrays.stream(problem.dueOn(day)).mapToDouble(n -> problem.demand(day, n)).sum();
    if (problem.dueOn(day).length > 0) {
      double needed = Math.max(1, Math.ceil(total / capacity));
      model.atLeast("routes_d" + (day + 1), routes.routeCount(), needed);
    }
    if (total <= capacity) {
      return;
    }
    for (int node : problem.dueOn(day)) {
      Linear load = new Linear().add(problem.demand(day, node));
      for (int other : problem.dueOn(day)) {
        if (other != node) {
          load.add(problem.demand(day, other), same[node][other]);
        }
      }
      model.atMost("load_d" + (day + 1) + "_" + node, load, capacity);
    }
  }

  /** Counts each driver at the lowest-numbered of its customers. */
  private void limitFleet(List<DayRoutes> days) {
    int vehicles = problem.rules().vehicles();
    if (vehicles >= customers) {
      return;
    }
    Linear fleet = new Linear();
    for (int node = 1; node <= customers; node++) {
      Variable leader = model.binary("leader_" + node);
      leaders.put(node, leader);
      fleet.add(1, leader);
      Linear counted = Linear.sum(Arrays.asList(same[node]).subList(1, node)).add(1, leader);
      model.atLeast("counted_" + node, counted, 1);
    }
    model.atMost("fleet", fleet, vehicles);
    for (int day = 0; day < days.size(); day++) {
      model.atMost("fleet_d" + (day + 1), days.get(day).routeCount(), vehicles);
    }
  }
}
