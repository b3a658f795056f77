package org.contdvrp.exact.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  /**
   * Returns the plan of some routes, in which each driver has the given number where there is one,
   * and else a free one. A customer who is on no route goes to the carrier.
   */
  public static Plan plan(Problem problem, List<Route> routes) {
    int[] drivers = new int[problem.customers() + 1];
    for (Route route : routes) {
      route.stops().forEach(stop -> drivers[problem.node(stop)] = route.driver());
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int node = 1; node < drivers.length; node++) {
      if (problem.fixedDriver(node) != 0) {
        numbers.put(drivers[node], problem.fixedDriver(node));
      }
    }
    Set<Integer> taken = new HashSet<>(numbers.values());
    List<String> outsourced = new ArrayList<>();
    for (int node = 1; node < drivers.length; node++) {
      if (drivers[node] == 0) {
        outsourced.add(problem.customer(node).id());
      } else {
        numbers.computeIfAbsent(drivers[node], driver -> takeFree(taken));
      }
    }
    return new Plan(
        routes.stream()
            .filter(route -> !route.stops().isEmpty())
            .map(route -> withDriver(route, Objects.requireNonNull(numbers.get(route.driver()))))
            .toList(),
        outsourced);
  }

  /** Returns a route with another driver. */
  public static Route withDriver(Route route, int driver) {
    return new Route(route.day(), driver, route.trip(), route.departure(), route.stops());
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
