package org.contdvrp.exact.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Drops the sets that no others complete to a partition within a margin of reduced cost. Most sets
 * of a list use nearly all of the margin themselves, so few can go with them, and most are dropped.
 */
public final class PartitionFilter {
  /** A set whose search looks at more sets than this is kept. */
  private static final int MOST_STEPS = 200_000;

  private final long[] sets;
  private final double[] excess;
  private final double[] costs;
  private final long required;
  private final BitSet kept = new BitSet();

  /** By depth, the sets that fit beside the chosen ones, by rising excess. */
  private final int[][] open = new int[Long.SIZE + 1][0];

  private int stepsLeft;

  /**
   * A set in a list.
   *
   * @param set its customers, as bits
   * @param cost a cost that its week never beats
   * @param excess how much of the margin it uses at that cost; not negative
   */
  public record RatedSet(long set, double cost, double excess) {}

  private PartitionFilter(List<RatedSet> rising, long required) {
    sets = rising.stream().mapToLong(RatedSet::set).toArray();
    excess = rising.stream().mapToDouble(RatedSet::excess).toArray();
    costs = rising.stream().mapToDouble(RatedSet::cost).toArray();
    this.required = required;
    open[0] = new int[sets.length];
    Arrays.setAll(open[0], index -> index);
  }

  /**
   * Returns all sets of the partitions below a margin and a cost, and perhaps some more.
   *
   * @param required the customers whom a partition must cover
   * @param poll called often, so that it can end the work
   */
  public static List<RatedSet> useful(
      List<RatedSet> list, long required, double margin, double cost, Runnable poll) {
    List<RatedSet> rising =
        list.stream().sorted(Comparator.comparingDouble(RatedSet::excess)).toList();
    PartitionFilter filter = new PartitionFilter(rising, required);
    List<RatedSet> useful = new ArrayList<>();
    for (int index = 0; index < rising.size(); index++) {
      poll.run();
      filter.stepsLeft = MOST_STEPS;
      if (filter.kept.get(index) || filter.take(index, 0, rising.size(), 0, margin, cost)) {
        useful.add(rising.get(index));
      }
    }
    return useful;
  }

  /** Returns whether a set and those chosen before it may be part of a partition. */
  private boolean take(int index, int depth, int count, long chosen, double margin, double cost) {
    if (excess[index] >= margin || costs[index] >= cost) {
      return false;
    }
    long covered = chosen | sets[index];
    boolean found =
        (required & ~covered) == 0
            || complete(depth, count, covered, margin - excess[index], cost - costs[index]);
    if (found && stepsLeft >= 0) {
      kept.set(index);
    }
    return found;
  }

  private boolean complete(int depth, int count, long covered, double margin, double cost) {
    if (open[depth + 1].length < count) {
      open[depth + 1] = new int[count];
    }
    int[] from = open[depth];
    int[] fitting = open[depth + 1];
    int size = 0;
    long reached = covered;
    for (int at = 0; at < count && excess[from[at]] < margin; at++, stepsLeft--) {
      if ((sets[from[at]] & covered) == 0) {
        fitting[size++] = from[at];
        reached |= sets[from[at]];
      }
    }
    if ((required & ~reached) != 0) {
      return false;
    }
    long next = Long.highestOneBit(required & ~covered);
    for (int at = 0; at < size; at++) {
      if (stepsLeft < 0
          || ((sets[fitting[at]] & next) != 0
              && take(fitting[at], depth + 1, size, covered, margin, cost))) {
        return true;
      }
    }
    return false;
  }
}
