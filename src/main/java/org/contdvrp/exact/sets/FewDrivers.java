package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.WorkGuard;

/**
 * The best partition of a branch among a few drivers, by direct search. Sets are taken by rising
 * reduced cost, so each but the last uses at most half of the margin. The last is whoever is left,
 * and is looked up: the far more numerous sets above half the margin are never listed.
 */
final class FewDrivers {
  private final WeekCosts weeks;
  private final Partitions partitions;
  private final WorkGuard guard;
  private final BranchNode branch;
  private final Relaxation relaxation;
  private final List<Long> chosen = new ArrayList<>();
  private long[] sets = new long[0];

  /** Each set's reduced cost above the floor, rising. */
  private double[] excess = new double[0];

  /** By depth, the sets that come after the chosen ones and share no customer with them. */
  private final int[][] open = new int[Members.MOST + 1][0];

  private double margin;

  FewDrivers(
      WeekCosts weeks,
      Partitions partitions,
      WorkGuard guard,
      BranchNode branch,
      Relaxation relaxation) {
    this.weeks = weeks;
    this.partitions = partitions;
    this.guard = guard;
    this.branch = branch;
    this.relaxation = relaxation;
  }

  /** Offers the run a plan that is as good as any of the branch's below a target, if it has one. */
  void search(SetPricing pricing, long everyone, double target, long mostSets) {
    margin = target - relaxation.bound();
    List<SetPricing.PricedSet> pool =
        pricing.all(relaxation.duals(), relaxation.floor() + margin / 2, mostSets);
    sets = pool.stream().mapToLong(SetPricing.PricedSet::set).toArray();
    excess = pool.stream().mapToDouble(set -> set.reduced() - relaxation.floor()).toArray();
    open[0] = IntStream.range(0, sets.length).toArray();
    extend(everyone, sets.length, 0);
  }

  private void extend(long left, int count, double used) {
    int depth = chosen.size();
    if (depth + 1 >= branch.least(BranchNode.DRIVERS)) {
      finish(left, used);
    }
    int needed = Math.max(2, branch.least(BranchNode.DRIVERS) - depth);
    boolean deeper = depth + 3 <= branch.most(BranchNode.DRIVERS);
    for (int at = 0; at < count && depth + needed <= branch.most(BranchNode.DRIVERS); at++) {
      guard.step();
      int next = open[depth][at];
      if (used + needed * excess[next] >= margin) {
        return;
      }
      if (sets[next] != left) {
        chosen.add(sets[next]);
        double spent = used + excess[next];
        extend(
            left ^ sets[next], deeper ? narrow(depth, at, count, (margin - spent) / 2) : 0, spent);
        chosen.remove(depth);
      }
    }
  }

  /** Fills the next depth with the sets that can follow one, and returns how many they are. */
  private int narrow(int depth, int taken, int count, double limit) {
    if (open[depth + 1].length < count) {
      open[depth + 1] = new int[count];
    }
    int[] from = open[depth];
    int kept = 0;
    for (int at = taken + 1; at < count && excess[from[at]] < limit; at++) {
      if ((sets[from[at]] & sets[from[taken]]) == 0) {
        open[depth + 1][kept++] = from[at];
      }
    }
    return kept;
  }

  private void finish(long last, double used) {
    if (weeks.bestTours(last) == Double.POSITIVE_INFINITY) {
      return;
    }
    double free = relaxation.duals().worth(last) + relaxation.floor();
    double cost = weeks.below(last, free + margin - used);
    if (cost < Double.POSITIVE_INFINITY) {
      chosen.add(last);
      double total = chosen.stream().mapToDouble(weeks::cost).sum();
      if (total - relaxation.bound() < margin) {
        margin = total - relaxation.bound();
        partitions.offer(chosen);
      }
      chosen.remove(chosen.size() - 1);
    }
  }
}
