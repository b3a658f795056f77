package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/** A branch: a range for the number of drivers, and one for the number of routes on each day. */
final class BranchNode {
  /** The row of the drivers. Each day's row comes after it. */
  static final int DRIVERS = 0;

  private static final double WHOLE = 1e-4;

  private final int[] least;
  private final int[] most;

  private BranchNode(int[] least, int[] most) {
    this.least = least.clone();
    this.most = most.clone();
  }

  /** Returns the ranges that every plan is within, by the fleet and each day's demand. */
  static BranchNode of(Problem problem, Members members) {
    int[] least = new int[problem.days() + 1];
    int[] most = new int[least.length];
    Arrays.fill(most, Math.min(members.size(), problem.rules().vehicles()));
    long own = members.everyone() & ~members.outsourceable();
    for (int day = 0; day < problem.days(); day++) {
      double loads = members.load(day, own) / (problem.rules().capacity() + 2 * Rules.TOLERANCE);
      least[row(day)] = (int) Math.min(most[DRIVERS], Math.ceil(loads));
      least[DRIVERS] = Math.max(least[DRIVERS], least[row(day)]);
    }
    return new BranchNode(least, most);
  }

  static int row(int day) {
    return day + 1;
  }

  /** Returns whether a set adds 1 to a row. */
  static boolean counts(Members members, int row, long set) {
    return row == DRIVERS || (set & members.due(row - 1)) != 0;
  }

  int rows() {
    return least.length;
  }

  int least(int row) {
    return least[row];
  }

  int most(int row) {
    return most[row];
  }

  /** Returns two branches that part at the first fractional count, or none where all are whole. */
  List<BranchNode> split(double[] counts) {
    for (int row = 0; row < counts.length; row++) {
      int below = (int) Math.floor(counts[row]);
      if (Math.abs(counts[row] - Math.rint(counts[row])) > WHOLE
          && below >= least[row]
          && below < most[row]) {
        BranchNode fewer = new BranchNode(least, most);
        BranchNode more = new BranchNode(least, most);
        fewer.most[row] = below;
        more.least[row] = below + 1;
        return List.of(fewer, more);
      }
    }
    return List.of();
  }
}
