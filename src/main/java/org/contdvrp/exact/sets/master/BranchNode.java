package org.contdvrp.exact.sets.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/**
 * A branch: a range for the number of drivers, one for the number who work on each day, and pairs
 * of customers who do or do not share a driver.
 */
public final class BranchNode {
  /** The row of the drivers. Each day's row comes after it. */
  public static final int DRIVERS = 0;

  /** A count this near to a whole number is one. */
  public static final double WHOLE = 1e-4;

  private final int[] least;
  private final int[] most;
  private final long[] together;
  private final long[] apart;

  /** The customers that the carrier may no longer take. */
  private final long served;

  private BranchNode(int[] least, int[] most, long[] together, long[] apart) {
    this.together = together;
    this.apart = apart;
    served = Arrays.stream(together).reduce(0, (a, b) -> a | b);
    this.least = least.clone();
    this.most = most.clone();
  }

  /** Returns the ranges that every plan is within, by the fleet and each day's demand. */
  public static BranchNode of(Problem problem, Members members) {
    int[] least = new int[problem.days() + 1];
    int[] most = new int[least.length];
    Arrays.fill(most, Math.min(members.size(), problem.rules().vehicles()));
    long own = members.everyone() & ~members.outsourceable();
    for (int day = 0; day < problem.days(); day++) {
      double loads = members.load(day, own) / (problem.rules().capacity() + 2 * Rules.TOLERANCE);
      least[row(day)] =
          (int) Math.min(most[DRIVERS], Math.ceil(loads / problem.rules().maxTrips()));
      least[DRIVERS] = Math.max(least[DRIVERS], least[row(day)]);
    }
    return new BranchNode(least, most, new long[0], new long[0]);
  }

  public static int row(int day) {
    return day + 1;
  }

  /** Returns whether a set adds 1 to a row. */
  public static boolean counts(Members members, int row, long set) {
    return row == DRIVERS || (set & members.due(row - 1)) != 0;
  }

  public int rows() {
    return least.length;
  }

  public int least(int row) {
    return least[row];
  }

  public int most(int row) {
    return most[row];
  }

  /** Returns what the carrier charges for a customer; infinite where a driver must serve it. */
  public double carrierCost(Members members, int bit) {
    return (served >> bit & 1) != 0 ? Double.POSITIVE_INFINITY : members.carrierCost(bit);
  }

  /** Returns whether a set keeps the pairs together and apart. */
  public boolean allows(long set) {
    for (long pair : together) {
      if ((set & pair) != 0 && (set & pair) != pair) {
        return false;
      }
    }
    for (long pair : apart) {
      if ((set & pair) == pair) {
        return false;
      }
    }
    return true;
  }

  /** Returns the branch in which one driver has both of a pair. */
  public BranchNode together(long pair) {
    return new BranchNode(least, most, with(together, pair), apart);
  }

  /** Returns the branch in which no driver has both of a pair. */
  public BranchNode apart(long pair) {
    return new BranchNode(least, most, together, with(apart, pair));
  }

  /** Returns two branches that part at the first fractional count, or none where all are whole. */
  public List<BranchNode> split(Members members, Relaxation relaxation) {
    List<BranchNode> parts = List.of();
    for (int row = 0; row < rows() && parts.isEmpty(); row++) {
      double count = relaxation.count(members, row);
      parts = Math.abs(count - Math.rint(count)) > WHOLE ? split(row, (int) count) : parts;
    }
    return parts;
  }

  /** Returns the branches up to a count and above it, or none where one of them is empty. */
  public List<BranchNode> split(int row, int count) {
    if (count < least[row] || count >= most[row]) {
      return List.of();
    }
    BranchNode fewer = new BranchNode(least, most, together, apart);
    BranchNode more = new BranchNode(least, most, together, apart);
    fewer.most[row] = count;
    more.least[row] = count + 1;
    return List.of(fewer, more);
  }

  private static long[] with(long[] pairs, long pair) {
    return LongStream.concat(Arrays.stream(pairs), LongStream.of(pair)).toArray();
  }
}
