package org.contdvrp.exact.formulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;

/**
 * Customers whose driver is given. Drivers differ only by number, so a model just keeps such
 * customers together or apart, and the numbers are handed out afterwards.
 */
public final class FixedDrivers {
  private FixedDrivers() {}

  /** Returns, for each given driver, the set of its customers. Needs at most 31 customers. */
  public static int[] sets(Problem problem) {
    Map<Integer, Integer> byDriver = new HashMap<>();
    for (int node = 1; node <= problem.customers(); node++) {
      if (problem.fixedDriver(node) != 0) {
        byDriver.merge(problem.fixedDriver(node), DriverSets.of(node), Integer::sum);
      }
    }
    return byDriver.values().stream().mapToInt(set -> set).toArray();
  }

  /** Returns whether a set holds no customer of the given {@link #sets}, or just one's, in full. */
  public static boolean allow(int[] given, int set) {
    int touched = 0;
    for (int customers : given) {
      if ((set & customers) != 0 && ((set & customers) != customers || ++touched > 1)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Renumbers the driver of each node: the given number where there is one, else a free one. A node
   * with no driver keeps its 0.
   */
  public static int[] renumber(Problem problem, int[] drivers) {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int node = 1; node < drivers.length; node++) {
      if (problem.fixedDriver(node) != 0) {
        numbers.put(drivers[node], problem.fixedDriver(node));
      }
    }
    Set<Integer> taken = new HashSet<>(numbers.values());
    int[] renumbered = new int[drivers.length];
    for (int node = 1; node < drivers.length; node++) {
      if (drivers[node] != 0) {
        renumbered[node] = numbers.computeIfAbsent(drivers[node], driver -> takeFree(taken));
      }
    }
    return renumbered;
  }

  /** Returns a plan with the numbers that a problem gives its drivers. */
  public static Plan renumber(Problem problem, Plan plan) {
    int[] drivers = new int[problem.customers() + 1];
    for (Route route : plan.routes()) {
      route.stops().forEach(stop -> drivers[problem.node(stop)] = route.driver());
    }
    int[] numbers = renumber(problem, drivers);
    return new Plan(
        plan.routes().stream()
            .filter(route -> !route.stops().isEmpty())
            .map(
                route ->
                    new Route(
                        route.day(),
                        numbers[problem.node(route.stops().get(0))],
                        route.trip(),
                        route.departure(),
                        route.stops()))
            .toList(),
        plan.outsourced());
  }

  /** Returns the drivers who are given. */
  public static List<Integer> of(Instance instance) {
    return instance.customers().stream()
        .map(Customer::driver)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Numbers the given drivers from 1 with no gaps, so that the smallest fleet has them all. */
  public static Instance packed(Instance instance) {
    List<Integer> given = of(instance);
    return instance.withCustomers(
        instance.customers().stream()
            .map(
                who -> who.driver() == null ? who : who.withDriver(given.indexOf(who.driver()) + 1))
            .toList());
  }

  private static int takeFree(Set<Integer> taken) {
    int number = 1;
    while (!taken.add(number)) {
      number++;
    }
    return number;
  }
}
