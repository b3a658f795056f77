package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Duals;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.TourTree;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sets of low reduced cost without listing the others. It walks all days' trees in step.
 * Each customer's price is shared among its days, so the best that each day could still reach on
 * its own bounds every set further down. Cuts only add to that, as the walk meets them.
 */
final class SetPricing {
  private static final int FEWEST_SETS = 1_000;
  private static final int NODES_PER_SET = 500;

  private final Run run;
  private final Members members;
  private final WeekCosts weeks;
  private final WorkGuard guard;
  private final TourTree[] trees;

  SetPricing(Run run, WeekCosts weeks, WorkGuard guard) {
    this.run = run;
    members = weeks.members();
    this.weeks = weeks;
    this.guard = guard;
    trees = weeks.trees(run, guard);
  }

  /** Returns the sets of the lowest reduced costs below a limit, at most {@code most} of them. */
  SetPool cheapest(Duals duals, double limit, int most) {
    // A long list saves walks, which is only worth its time where the trees are large.
    int worthwhile = Arrays.stream(trees).mapToInt(tree -> tree.size() / NODES_PER_SET).sum();
    return new Walk(duals, limit, Math.min(most, FEWEST_SETS + worthwhile), true).all();
  }

  /** Returns every set whose reduced cost may be below a limit, or null if they are too many. */
  @Nullable SetPool all(Duals duals, double limit, long most) {
    SetPool sets = new Walk(duals, limit, (int) Math.min(most, Integer.MAX_VALUE / 2), false).all();
    return sets.size() > most ? null : sets;
  }

  /** One walk, which the threads share by the highest bit of a set. */
  private final class Walk {
    private final Duals duals;
    private final int most;
    private final boolean narrows;
    private final double perDriver;

    /** By bit, the numbers of the cuts that hold it and a higher one. */
    private final int[][] cutsOf;

    private SetPool found = new SetPool();
    private volatile double threshold;

    Walk(Duals duals, double limit, int most, boolean narrows) {
      this.duals = duals;
      this.most = most;
      this.narrows = narrows;
      threshold = limit;
      perDriver = duals.count(BranchNode.DRIVERS);
      long[] cuts = duals.cuts();
      cutsOf = new int[members.size()][];
      Arrays.setAll(
          cutsOf,
          bit ->
              IntStream.range(0, cuts.length)
                  .filter(cut -> (cuts[cut] >> bit & 1) != 0 && cuts[cut] >> bit > 1)
                  .toArray());
    }

    SetPool all() {
      double[] prizes = new double[members.size()];
      Arrays.setAll(
          prizes, bit -> duals.customer(bit) / run.problem().visitDays(members.node(bit)).length);
      guard.each(
          run,
          trees.length,
          (day, own) -> trees[day].reprice(prizes, duals.count(BranchNode.row(day)), own));
      guard.each(
          run,
          members.size(),
          (turn, own) -> {
            int[][] nodes = new int[members.size() + 1][trees.length];
            Arrays.fill(nodes[0], TourTree.ROOT);
            add(0, 1L << (members.size() - 1 - turn), -perDriver, nodes, own);
            return turn;
          });
      return narrows ? best() : found;
    }

    /** Moves each day on by a customer, and goes on from there unless the bound rules it out. */
    private void add(long set, long bit, double paid, int[][] nodes, WorkGuard own) {
      own.step();
      int[] here = nodes[Long.bitCount(set)];
      int[] next = nodes[Long.bitCount(set) + 1];
      double least = 0;
      for (int day = 0; day < trees.length; day++) {
        next[day] = here[day];
        if ((members.due(day) & bit) != 0) {
          if ((trees[day].children(here[day]) & bit) == 0) {
            return;
          }
          next[day] = trees[day].child(here[day], bit - 1);
        }
        least += trees[day].least(next[day], bit - 1);
      }
      double limit = threshold - least;
      double tolled = paid;
      int[] cuts = cutsOf[Members.first(bit)];
      for (int at = 0; at < cuts.length && tolled < limit; at++) {
        tolled += duals.toll(cuts[at]) * (Long.bitCount(duals.cuts()[cuts[at]] & set) & 1);
      }
      if (tolled < limit && members.allow(set | bit, bit - 1)) {
        descend(set | bit, bit - 1, tolled, nodes, own);
      }
    }

    private void descend(long set, long open, double paid, int[][] nodes, WorkGuard own) {
      int[] here = nodes[Long.bitCount(set)];
      long addable = open;
      double reduced = paid;
      for (int day = 0; day < trees.length; day++) {
        addable &= trees[day].children(here[day]) | ~members.due(day);
        reduced += trees[day].reduced(here[day]);
      }
      if (reduced < threshold && members.allow(set, 0)) {
        double days = 0;
        for (int day = 0; day < trees.length; day++) {
          days += trees[day].cost(here[day]);
        }
        double cost = weeks.bound(set, days);
        if (reduced + cost - days < threshold) {
          keep(set, cost);
        }
      }
      for (; addable != 0; addable &= addable - 1) {
        add(set, Long.lowestOneBit(addable), paid, nodes, own);
      }
    }

    private synchronized void keep(long set, double cost) {
      found.add(set, cost);
      if (!narrows && found.size() > most) {
        threshold = Double.NEGATIVE_INFINITY;
      }
      if (narrows && found.size() > 2 * most) {
        found = best();
      }
    }

    /** Returns the cheapest sets so far, and lowers the threshold to what the others cost. */
    private SetPool best() {
      List<SetPool.PricedSet> cheapest =
          found.cheapest(weeks, duals, Double.POSITIVE_INFINITY, most);
      if (cheapest.size() == most) {
        threshold = Math.min(threshold, cheapest.get(most - 1).reduced());
      }
      return SetPool.of(cheapest);
    }
  }
}
