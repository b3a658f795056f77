package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Relaxation;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.run.Run;

/**
 * The best partition of a branch among a few drivers, by direct search. Sets are taken by rising
 * reduced cost, so each but the last uses at most half of the margin. The last is whoever is left,
 * and is looked up: the far more numerous sets above half the margin are never listed. Weeks are
 * searched only in partitions whose bounds are below the target, and only until they are not.
 */
final class FewDrivers {
  /** This many partitions are collected, and then shared among the threads. */
  private static final int BATCH = 256;

  private final Run run;
  private final WeekCosts weeks;
  private final Partitions partitions;
  private final WorkGuard guard;
  private final BranchNode branch;
  private final Relaxation relaxation;
  private final double target;
  private final List<Long> chosen = new ArrayList<>();
  private final List<List<Long>> batch = new ArrayList<>();
  private long[] sets = new long[0];
  private double[] costs = new double[0];

  /** Each set's reduced cost above the floor when it was listed, rising. */
  private double[] excess = new double[0];

  /** By depth, the sets that come after the chosen ones and share no customer with them. */
  private final int[][] open = new int[Members.MOST + 1][0];

  private double margin;

  FewDrivers(
      Run run,
      WeekCosts weeks,
      Partitions partitions,
      WorkGuard guard,
      BranchNode branch,
      Relaxation relaxation,
      double target) {
    this.run = run;
    this.weeks = weeks;
    this.partitions = partitions;
    this.guard = guard;
    this.branch = branch;
    this.relaxation = relaxation;
    this.target = target;
  }

  /** Returns the reduced cost that the listed sets are below. */
  static double limit(Relaxation relaxation, double target) {
    return relaxation.floor() + (target - relaxation.bound()) / 2;
  }

  /** Offers the run a plan that is as good as any of the branch's below the target. */
  void search(SetPool listed) {
    margin = target - relaxation.bound();
    List<SetPool.PricedSet> pool =
        listed.cheapest(weeks, relaxation.duals(), limit(relaxation, target), listed.size());
    sets = pool.stream().mapToLong(SetPool.PricedSet::set).toArray();
    costs = pool.stream().mapToDouble(SetPool.PricedSet::cost).toArray();
    excess = pool.stream().mapToDouble(set -> set.reduced() - relaxation.floor()).toArray();
    open[0] = IntStream.range(0, sets.length).toArray();
    extend(weeks.members().everyone(), sets.length, 0, 0);
    settleBatch();
  }

  private void extend(long left, int count, double used, double cost) {
    int depth = chosen.size();
    if (depth + 1 >= branch.least(BranchNode.DRIVERS)) {
      finish(left, cost);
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
        double bound = weeks.bound(sets[next], costs[next]);
        double spent = used + excess[next] + bound - costs[next];
        int followers = deeper ? narrow(depth, at, count, (margin - spent) / 2) : 0;
        extend(left ^ sets[next], followers, spent, cost + bound);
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
      guard.step();
      if ((sets[from[at]] & sets[from[taken]]) == 0) {
        open[depth + 1][kept++] = from[at];
      }
    }
    return kept;
  }

  private void finish(long last, double cost) {
    double spare = relaxation.bound() + margin - cost;
    double least = weeks.bestDays(last);
    if (least < spare && weeks.bound(last, least) < spare) {
      List<Long> partition = new ArrayList<>(chosen);
      partition.add(last);
      batch.add(partition);
      if (batch.size() == BATCH) {
        settleBatch();
      }
    }
  }

  private void settleBatch() {
    guard.each(run, batch.size(), (index, own) -> partitions.offer(batch.get(index), target, own));
    batch.clear();
    margin = Math.min(target, partitions.cutoff()) - relaxation.bound();
  }
}
