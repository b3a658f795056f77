package org.contdvrp.diagnosis.clash;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A customer with no road from the depot needs another just before it, and no two can have the
 * same. Where no matching gives each its own, the failed search shows who is short (Hall 1935). The
 * same goes for the way home.
 */
final class DeadEnds {
  private static final int LONGEST_CHAIN = 500;

  private final Problem problem;
  private final int day;
  private final boolean home;
  private final Effort effort;
  private final Map<Integer, Integer> takenBy = new HashMap<>();
  private final Set<Integer> tried = new TreeSet<>();

  private DeadEnds(Problem problem, int day, boolean home, Effort effort) {
    this.problem = problem;
    this.day = day;
    this.home = home;
    this.effort = effort;
  }

  static @Nullable Clash find(Problem problem, int day, Effort effort) {
    Clash out = new DeadEnds(problem, day, false, effort).search();
    return out != null ? out : new DeadEnds(problem, day, true, effort).search();
  }

  private @Nullable Clash search() {
    for (int node : problem.dueOn(day)) {
      tried.clear();
      if (!road(0, node) && Double.isInfinite(problem.carrierCost(node)) && !match(node, 0)) {
        return clash(node);
      }
    }
    return null;
  }

  /** Returns false only where every neighbour is needed by somebody who has no other. */
  private boolean match(int node, int depth) {
    effort.spend(problem.dueOn(day).length / 16);
    if (depth > LONGEST_CHAIN || effort.spent()) {
      return true;
    }
    int[] neighbours =
        Arrays.stream(problem.dueOn(day))
            .filter(other -> other != node && road(other, node))
            .toArray();
    for (int other : neighbours) {
      if (takenBy.putIfAbsent(other, node) == null) {
        return true;
      }
    }
    for (int other : neighbours) {
      if (tried.add(other) && match(takenBy.getOrDefault(other, node), depth + 1)) {
        takenBy.put(other, node);
        return true;
      }
    }
    return false;
  }

  private boolean road(int neighbour, int node) {
    return Double.isFinite(
        problem.travel().distance(home ? node : neighbour, home ? neighbour : node));
  }

  private Clash clash(int last) {
    Set<Integer> stuck = new TreeSet<>(List.of(last));
    tried.forEach(other -> stuck.add(takenBy.get(other)));
    Wording wording = new Wording(problem.instance().labels());
    return new Clash(
        customers(stuck).stream().map(Customer::id).toList(),
        List.of(day + 1),
        List.of(Rule.NO_ROAD),
        true,
        wording.customers(customers(stuck))
            + (stuck.size() == 2 ? " cannot both" : " cannot all")
            + " be served on "
            + wording.day(day + 1)
            + (home ? ": the only roads from them lead to " : ": the only roads to them come from ")
            + wording.customers(customers(tried))
            + ", and a customer is visited once a day; check the road times");
  }

  private List<Customer> customers(Collection<Integer> nodes) {
    return nodes.stream().map(problem::customer).toList();
  }
}
