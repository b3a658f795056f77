package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.TourTree;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.WorkGuard;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/**
 * Finds the sets of low reduced cost without listing the others. It walks all days' trees in step.
 * Each customer's price is shared among its days, so the best that each day could still reach on
 * its own bounds every set further down.
 */
final class SetPricing {
  private final Problem problem;
  private final Members members;
  private final WeekCosts weeks;
  private final WorkGuard guard;
  private final TourTree[] trees;

  /** The node of each day, by the size of the set. */
  private final int[][] nodes;

  private double perDriver;
  private double threshold;

  /**
   * A set with a reduced cost.
   *
   * @param set its members
   * @param reduced the reduced cost, or a lower bound on it
   */
  record PricedSet(long set, double reduced) {
    static final Comparator<PricedSet> CHEAPEST =
        Comparator.comparingDouble(PricedSet::reduced).thenComparingLong(PricedSet::set);
  }

  SetPricing(Run run, WeekCosts weeks, WorkGuard guard) {
    problem = run.problem();
    members = weeks.members();
    this.weeks = weeks;
    this.guard = guard;
    trees = weeks.trees(run);
    nodes = new int[members.size() + 1][trees.length];
    Arrays.fill(nodes[0], TourTree.ROOT);
  }

  /** Returns up to {@code most} new sets with the lowest bounds below a limit, the lowest first. */
  List<PricedSet> promising(Duals duals, double limit, int most, Set<Long> except) {
    PriorityQueue<PricedSet> kept = new PriorityQueue<>(PricedSet.CHEAPEST.reversed());
    scan(
        duals,
        limit,
        priced -> {
          if (!except.contains(priced.set())) {
            kept.add(priced);
          }
          if (kept.size() > most) {
            threshold = kept.remove().reduced();
          }
        });
    return kept.stream().sorted(PricedSet.CHEAPEST).toList();
  }

  /** Returns every set whose exact reduced cost is below a limit, the lowest first. */
  List<PricedSet> all(Duals duals, double limit, long most) {
    List<PricedSet> kept = new ArrayList<>();
    scan(
        duals,
        limit,
        priced -> {
          double worth = duals.worth(priced.set());
          double cost = weeks.below(priced.set(), worth + limit);
          if (cost < Double.POSITIVE_INFINITY) {
            kept.add(new PricedSet(priced.set(), cost - worth));
          }
          if (kept.size() > most) {
            throw new WorkGuard.Halt(true);
          }
        });
    kept.sort(PricedSet.CHEAPEST);
    return kept;
  }

  private void scan(Duals duals, double limit, Consumer<PricedSet> sink) {
    double[] prizes = new double[members.size()];
    Arrays.setAll(prizes, bit -> duals.customer(bit) / problem.visitDays(members.node(bit)).length);
    for (int day = 0; day < trees.length; day++) {
      trees[day].reprice(prizes, duals.count(BranchNode.row(day)));
    }
    perDriver = duals.count(BranchNode.DRIVERS);
    threshold = limit;
    descend(0, 0, members.everyone(), sink);
  }

  private void descend(long set, int size, long open, Consumer<PricedSet> sink) {
    guard.step();
    int[] here = nodes[size];
    long addable = open;
    double reduced = -perDriver;
    for (int day = 0; day < trees.length; day++) {
      addable &= trees[day].children(here[day]) | ~members.due(day);
      reduced += trees[day].reduced(here[day]);
    }
    if (reduced < threshold && set != 0 && members.allow(set, 0)) {
      report(set, here, reduced, sink);
    }
    for (; addable != 0; addable &= addable - 1) {
      long bit = Long.lowestOneBit(addable);
      if (leastWith(bit, here, nodes[size + 1]) < threshold && members.allow(set | bit, bit - 1)) {
        descend(set | bit, size + 1, bit - 1, sink);
      }
    }
  }

  /** Moves each day on by a customer, and bounds the sets that go on from there. */
  private double leastWith(long bit, int[] here, int[] next) {
    double least = -perDriver;
    for (int day = 0; day < trees.length; day++) {
      next[day] = (members.due(day) & bit) == 0 ? here[day] : trees[day].child(here[day], bit - 1);
      least += trees[day].least(next[day], bit - 1);
    }
    return least;
  }

  private void report(long set, int[] here, double reduced, Consumer<PricedSet> sink) {
    double tours = 0;
    for (int day = 0; day < trees.length; day++) {
      tours += trees[day].cost(here[day]);
    }
    double known = reduced + weeks.bound(set, tours) - tours;
    if (known < threshold) {
      sink.accept(new PricedSet(set, known));
    }
  }
}
