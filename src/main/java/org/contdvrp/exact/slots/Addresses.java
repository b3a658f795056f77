package org.contdvrp.exact.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.exact.slots.day.DayLegs;
import org.contdvrp.milp.Model;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/**
 * Rows that send routes into each group of addresses. Without them a relaxation serves the
 * customers at one address by a loop that costs nothing.
 */
final class Addresses {
  /** Up to this many addresses in a day, every group of them gets a row. */
  private static final int MOST_COMBINED = 6;

  private Addresses() {}

  /** Adds a day's rows, if some of its customers share an address. */
  static void connect(Model model, Problem problem, int day, DayLegs legs) {
    List<List<Integer>> addresses = of(problem, day);
    if (addresses.size() == problem.dueOn(day).length) {
      return;
    }
    for (List<Integer> group : addresses.size() <= MOST_COMBINED ? unions(addresses) : addresses) {
      int[] own = Arrays.stream(problem.ownStops(day)).filter(group::contains).toArray();
      if (group.size() > 1 && own.length > 0) {
        List<Leg> inward =
            group.stream()
                .flatMap(node -> legs.entering(node).stream())
                .filter(leg -> !group.contains(leg.from()))
                .toList();
        model.atLeast(
            legs.name("reach", model.rowCount()), Leg.count(inward), trips(problem, day, own));
      }
    }
  }

  /** Returns whether all of each day's groups get rows, which makes the model strong as it is. */
  static boolean few(Problem problem) {
    return IntStream.range(0, problem.days())
        .allMatch(
            day -> {
              int addresses = of(problem, day).size();
              return addresses <= MOST_COMBINED && addresses < problem.dueOn(day).length;
            });
  }

  /** Returns the fewest trips that can serve some customers, of whom there is at least one. */
  static double trips(Problem problem, int day, int[] nodes) {
    double demand = Arrays.stream(nodes).mapToDouble(node -> problem.demand(day, node)).sum();
    return Math.max(1, Math.ceil(demand / (problem.rules().capacity() + Rules.TOLERANCE)));
  }

  private static List<List<Integer>> of(Problem problem, int day) {
    List<List<Integer>> addresses = new ArrayList<>();
    for (int node : problem.dueOn(day)) {
      addresses.stream()
          .filter(address -> problem.travel().slowest(day, address.get(0), node) == 0)
          .findFirst()
          .ifPresentOrElse(
              address -> address.add(node), () -> addresses.add(new ArrayList<>(List.of(node))));
    }
    return addresses;
  }

  private static List<List<Integer>> unions(List<List<Integer>> addresses) {
    return IntStream.range(1, 1 << addresses.size())
        .mapToObj(
            chosen ->
                IntStream.range(0, addresses.size())
                    .filter(index -> (chosen >> index & 1) == 1)
                    .boxed()
                    .flatMap(index -> addresses.get(index).stream())
                    .toList())
        .toList();
  }
}
