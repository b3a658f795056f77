package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Relaxation;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.sets.master.TripleCuts;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;

/**
 * The best partition into the sets of a list, by depth-first branch and cut. Each relaxation
 * shortens the list by reduced costs. Two customers then either share a driver or do not.
 */
final class PoolSearch {
  private static final double WHOLE = 1e-6;

  private final WeekCosts weeks;
  private final Members members;
  private final ColumnGeneration generation;
  private final Partitions partitions;
  private final double target;
  private long nodesLeft;

  /** Prepares to find the best plan below a target, and gives up after some nodes. */
  PoolSearch(
      WeekCosts weeks,
      ColumnGeneration generation,
      Partitions partitions,
      double target,
      long mostNodes) {
    this.weeks = weeks;
    members = weeks.members();
    this.generation = generation;
    this.partitions = partitions;
    this.target = target;
    nodesLeft = mostNodes;
  }

  /** Offers the run a plan that is as good as any that a branch has from a list's sets. */
  void search(BranchNode branch, Relaxation parent, SetPool sets) {
    if (nodesLeft-- <= 0 || parent.bound() >= cutoff()) {
      return;
    }
    Relaxation relaxation = generation.tighten(branch, parent, sets, cutoff(), bound -> {});
    if (relaxation.bound() < cutoff()
        && relaxation.solution().values().stream().allMatch(value -> value > 1 - WHOLE)) {
      partitions.offer(List.copyOf(relaxation.solution().keySet()));
    }
    if (relaxation.bound() >= cutoff()) {
      return;
    }
    SetPool left = sets.below(weeks, relaxation.duals(), relaxation.limit(cutoff()));
    List<BranchNode> parts = branch.split(members, relaxation);
    if (parts.isEmpty()) {
      parts = splitByPair(branch, relaxation, left);
    }
    if (parts.isEmpty()) {
      // No two sets overlap and no carrier may take their customers, so there is just one plan.
      partitions.offer(IntStream.range(0, left.size()).mapToObj(left::set).toList());
    }
    for (BranchNode part : parts) {
      search(part, relaxation, left.those(part::allows));
    }
  }

  private double cutoff() {
    return Math.min(target, partitions.cutoff());
  }

  /** Takes the pair that is the least decided. A customer alone is a pair too, for the carrier. */
  private List<BranchNode> splitByPair(BranchNode branch, Relaxation relaxation, SetPool sets) {
    long[] ever = new long[members.size()];
    long[] always = new long[members.size()];
    Arrays.fill(always, -1);
    for (int index = 0; index < sets.size(); index++) {
      for (long rest = sets.set(index); rest != 0; rest &= rest - 1) {
        ever[Members.first(rest)] |= sets.set(index);
        always[Members.first(rest)] &= sets.set(index);
      }
    }
    double[][] together = TripleCuts.together(relaxation.solution(), members.size());
    long best = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int a = 0; a < ever.length; a++) {
      for (int b = 0; b <= a; b++) {
        long pair = 1L << a | 1L << b;
        boolean undecided =
            (always[a] & always[b] & pair) != pair
                || Double.isFinite(branch.carrierCost(members, a));
        // Where two are equally fractional, far and frequent customers settle more of the cost.
        double distance = Math.abs(together[a][b] - 0.5) - 0.15 * (a + b) / ever.length;
        distance += together[a][b] < WHOLE || together[a][b] > 1 - WHOLE ? 1 : 0;
        if ((ever[a] & pair) == pair && undecided && distance < nearest) {
          nearest = distance;
          best = pair;
        }
      }
    }
    return best == 0 ? List.of() : List.of(branch.together(best), branch.apart(best));
  }
}
