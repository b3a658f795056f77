package org.contdvrp.exact.slots;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.contdvrp.exact.slots.day.DayRoutes;
import org.contdvrp.exact.slots.day.Outsourcing;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.problem.Problem;

/** Drivers by a variable for each set of customers that one of them can have. */
final class SetDrivers implements DriverAssignment {
  /** The share of a set's cost that is certain, in whatever order its times are added up. */
  private static final double CERTAIN = 1 - 2e-8;

  private final Model model;
  private final Problem problem;
  private final Map<CandidateSet, Variable> chosen = new LinkedHashMap<>();

  SetDrivers(
      Model model,
      Problem problem,
      List<DayRoutes> days,
      Outsourcing carrier,
      List<CandidateSet> candidates) {
    this.model = model;
    this.problem = problem;
    for (CandidateSet set : candidates) {
      String members = set.nodes().mapToObj(Integer::toString).collect(Collectors.joining("_"));
      chosen.put(set, model.binary("set_" + members));
    }
    partition(carrier);
    for (int day = 0; day < days.size(); day++) {
      keepRoutesToDrivers(day, days.get(day));
      driveOneRouteEach(day, days.get(day));
      payForBestTours(day, days.get(day));
    }
    payForWeeks(days);
  }

  /** Returns about how many coefficients some sets take: one per day and pair of members. */
  static long estimatedTerms(Problem problem, List<CandidateSet> candidates) {
    return problem.days()
        * candidates.stream()
            .mapToInt(set -> Long.bitCount(set.members()))
            .mapToLong(k -> 2 + k * k / 2)
            .sum();
  }

  @Override
  public void encode(int[] drivers, Values values) {
    Map<Integer, Long> byDriver = new HashMap<>();
    for (int node = 1; node < drivers.length; node++) {
      byDriver.merge(drivers[node], CandidateSet.of(node), Long::sum);
    }
    byDriver.remove(0);
    chosen.forEach(
        (set, variable) -> values.set(variable, byDriver.containsValue(set.members()) ? 1 : 0));
  }

  @Override
  public int[] decode(Values solution) {
    int[] drivers = new int[problem.customers() + 1];
    int count = 0;
    for (Map.Entry<CandidateSet, Variable> set : chosen.entrySet()) {
      if (solution.chosen(set.getValue())) {
        int driver = ++count;
        set.getKey().nodes().forEach(node -> drivers[node] = driver);
      }
    }
    return drivers;
  }

  @Override
  public Linear count() {
    return Linear.sum(chosen.values());
  }

  private void partition(Outsourcing carrier) {
    for (int node = 1; node <= problem.customers(); node++) {
      model.equal(
          "driver_" + node, holding(CandidateSet.of(node)).add(-1, carrier.served(node)), 0);
    }
    if (problem.rules().vehicles() < problem.customers()) {
      model.atMost("fleet", count(), problem.rules().vehicles());
    }
  }

  private void keepRoutesToDrivers(int day, DayRoutes routes) {
    for (int a : problem.dueOn(day)) {
      for (int b : problem.dueOn(day)) {
        if (a < b && !routes.adjacent(a, b).isConstant()) {
          Linear adjacent =
              routes.adjacent(a, b).add(-1, holding(CandidateSet.of(a) | CandidateSet.of(b)));
          model.atMost("together_d" + (day + 1) + "_" + a + "_" + b, adjacent, 0);
        }
      }
    }
  }

  /** Each working driver needs a chain of trips of its own, so with no more chains none has two. */
  private void driveOneRouteEach(int day, DayRoutes routes) {
    long due = Arrays.stream(problem.dueOn(day)).mapToLong(CandidateSet::of).sum();
    Linear working = where(set -> (set & due) != 0);
    model.equal("routes_d" + (day + 1), routes.workingDrivers().add(-1, working), 0);
  }

  private void payForBestTours(int day, DayRoutes routes) {
    if (chosen.keySet().stream().anyMatch(set -> set.tours().isEmpty())) {
      return;
    }
    Linear extra = routes.drivingCost();
    chosen.forEach((set, variable) -> extra.add(-CERTAIN * set.tours().get(day), variable));
    model.atLeast("best_tours_d" + (day + 1), extra, 0);
  }

  private void payForWeeks(List<DayRoutes> days) {
    Linear extra = new Linear();
    days.forEach(routes -> extra.add(1, routes.cost()));
    chosen.forEach((set, variable) -> extra.add(-CERTAIN * set.week(), variable));
    model.atLeast("best_weeks", extra, 0);
  }

  private Linear holding(long customers) {
    return where(set -> (set & customers) == customers);
  }

  private Linear where(LongPredicate test) {
    Linear sum = new Linear();
    chosen.forEach((set, variable) -> sum.add(test.test(set.members()) ? 1 : 0, variable));
    return sum;
  }
}
