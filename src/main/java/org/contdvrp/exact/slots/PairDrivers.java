package org.contdvrp.exact.slots;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.exact.slots.day.DayRoutes;
import org.contdvrp.exact.slots.day.Outsourcing;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/** Drivers by a variable for each pair of customers who may share one. Weak, but of cubic size. */
final class PairDrivers implements DriverAssignment {
  private final Model model;
  private final Problem problem;
  private final Outsourcing carrier;
  private final int customers;
  private final Variable[][] same;
  private final Map<Integer, Variable> leaders = new TreeMap<>();

  PairDrivers(Model model, Problem problem, List<DayRoutes> days, Outsourcing carrier) {
    this.model = model;
    this.carrier = carrier;
    this.problem = problem;
    customers = problem.customers();
    same = new Variable[customers + 1][customers + 1];
    for (int a = 1; a <= customers; a++) {
      for (int b = a + 1; b <= customers; b++) {
        same[a][b] = model.binary("same_" + a + "_" + b);
        same[b][a] = same[a][b];
        keepFixedDrivers(a, b);
        shareOnlyIfServed(a, b);
        shareOnlyIfServed(b, a);
      }
    }
    for (int middle = 1; middle <= customers; middle++) {
      makeTransitive(middle);
    }
    for (int day = 0; day < days.size(); day++) {
      keepRoutesToDrivers(day, days.get(day));
      limitLoads(day, days.get(day));
      Addresses.connect(model, problem, day, days.get(day).legs());
    }
    limitFleet(days);
  }

  @Override
  public void encode(int[] drivers, Values values) {
    leaders.forEach((node, leader) -> values.set(leader, drivers[node] == 0 ? 0 : 1));
    for (int a = 1; a <= customers; a++) {
      for (int b = a + 1; b <= customers; b++) {
        if (drivers[a] == drivers[b] && drivers[a] != 0) {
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
      if (carrier.served(node).value(solution) > 0.5) {
        drivers[node] = first < node ? drivers[first] : ++count;
      }
    }
    return drivers;
  }

  @Override
  public Linear count() {
    return Linear.sum(leaders.values());
  }

  private void keepFixedDrivers(int a, int b) {
    int first = problem.fixedDriver(a);
    int second = problem.fixedDriver(b);
    if (first != 0 && second != 0) {
      model.equal("fixed_" + a + "_" + b, Linear.of(same[a][b]), first == second ? 1 : 0);
    }
  }

  private void shareOnlyIfServed(int node, int other) {
    Linear served = carrier.served(node);
    if (!served.isConstant()) {
      model.atLeast("served_" + node + "_" + other, served.add(-1, same[node][other]), 0);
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

  /** Neighbours in a working day share a driver, and the first stops of two such days do not. */
  private void keepRoutesToDrivers(int day, DayRoutes routes) {
    for (int a : problem.dueOn(day)) {
      for (int b : problem.dueOn(day)) {
        if (a < b) {
          String name = "_d" + (day + 1) + "_" + a + "_" + b;
          Linear adjacent = routes.adjacent(a, b);
          model.atMost("together" + name, adjacent.add(-1, same[a][b]), 0);
          Linear first = routes.opensDay(a).add(1, routes.opensDay(b));
          model.atMost("one_route" + name, first.add(1, same[a][b]), 2);
        }
      }
    }
  }

  private void limitLoads(int day, DayRoutes routes) {
    double perTrip = problem.rules().capacity() + Rules.TOLERANCE;
    double capacity = perTrip * problem.rules().maxTrips();
    int[] own = problem.ownStops(day);
    if (own.length > 0) {
      double needed = Addresses.trips(problem, day, own);
      model.atLeast("routes_d" + (day + 1), Leg.count(routes.legs().leaving(0)), needed);
    }
    if (demand(day, problem.dueOn(day)) <= capacity) {
      return;
    }
    for (int node : problem.dueOn(day)) {
      Linear load = new Linear().add(problem.demand(day, node), carrier.served(node));
      for (int other : problem.dueOn(day)) {
        if (other != node) {
          load.add(problem.demand(day, other), same[node][other]);
        }
      }
      model.atMost("load_d" + (day + 1) + "_" + node, load, capacity);
    }
  }

  private double demand(int day, int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(node -> problem.demand(day, node)).sum();
  }

  /** Counts each driver at the lowest-numbered of its customers. */
  private void limitFleet(List<DayRoutes> days) {
    int vehicles = Math.min(customers, problem.rules().vehicles());
    if (vehicles == customers && problem.rules().objective() != Objective.VEHICLES_DISTANCE) {
      return;
    }
    for (int node = 1; node <= customers; node++) {
      Variable leader = model.binary("leader_" + node);
      leaders.put(node, leader);

      Linear counted = Linear.sum(Arrays.asList(same[node]).subList(1, node)).add(1, leader);
      model.atLeast("counted_" + node, counted.add(-1, carrier.served(node)), 0);
    }
    model.atMost("fleet", count(), vehicles);
    for (int day = 0; day < days.size(); day++) {
      model.atMost("fleet_d" + (day + 1), days.get(day).workingDrivers(), vehicles);
    }
  }
}
