package org.contdvrp.exact.weeks.day;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;

/** The customers as bits of a {@code long}, so that a set of them is one number. */
public final class Members {
  /** The sign bit stays free, so that sets sort as numbers. */
  public static final int MOST = Long.SIZE - 1;

  private final Problem problem;
  private final int[] nodes;
  private final long[] due;
  private final long[] mates;
  private long fixed;

  public Members(Problem problem) {
    this(problem, IntStream.rangeClosed(1, problem.customers()));
  }

  /** Takes only some of the series. */
  public Members(Problem problem, IntStream series) {
    this.problem = problem;
    // Pricing decides the highest bit first, and far, frequent customers settle most of the cost.
    nodes =
        series
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    node -> problem.visitDays(node).length * problem.travel().distance(0, node)))
            .mapToInt(node -> node)
            .toArray();
    due = new long[problem.days()];
    mates = new long[nodes.length];
    for (int bit = 0; bit < nodes.length; bit++) {
      for (int day : problem.visitDays(nodes[bit])) {
        due[day] |= 1L << bit;
      }
      int driver = problem.fixedDriver(nodes[bit]);
      if (driver != 0) {
        fixed |= 1L << bit;
        mates[bit] = those(node -> problem.fixedDriver(node) == driver);
      }
    }
  }

  /** Returns the lowest bit of a set. */
  public static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  public int size() {
    return nodes.length;
  }

  public int node(int bit) {
    return nodes[bit];
  }

  /** Returns the node of a set's lowest bit. */
  public int firstNode(long set) {
    return nodes[first(set)];
  }

  public int[] nodes(long set) {
    return IntStream.range(0, nodes.length)
        .filter(bit -> (set >> bit & 1) != 0)
        .map(bit -> nodes[bit])
        .toArray();
  }

  /** Returns the depot and the nodes that are due on a day. */
  public int[] withDepot(int day) {
    return IntStream.concat(
            IntStream.of(Problem.DEPOT), Arrays.stream(nodes).filter(n -> problem.due(day, n)))
        .toArray();
  }

  public long everyone() {
    return (1L << nodes.length) - 1;
  }

  public long due(int day) {
    return due[day];
  }

  /** Returns the set of the nodes that pass a test. */
  public long those(IntPredicate test) {
    long set = 0;
    for (int bit = 0; bit < nodes.length; bit++) {
      set |= test.test(nodes[bit]) ? 1L << bit : 0;
    }
    return set;
  }

  /** Returns the customers that a carrier may take. */
  public long outsourceable() {
    return those(node -> Double.isFinite(problem.carrierCost(node)));
  }

  public double carrierCost(int bit) {
    return problem.carrierCost(nodes[bit]);
  }

  public double load(int day, long set) {
    double load = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      load += problem.demand(day, firstNode(rest));
    }
    return load;
  }

  /** Returns whether a set keeps the fixed drivers, once it may add any of some open customers. */
  public boolean allow(long set, long open) {
    if ((set & fixed) == 0) {
      return true;
    }
    long together = mates[first(set & fixed)];
    return (set & fixed & ~together) == 0 && (together & ~(set | open)) == 0;
  }
}
