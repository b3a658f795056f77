package org.contdvrp.exact.weeks.day;

/**
 * One day's tours as a prefix tree, in which a child adds a lower bit than any of its parent's. A
 * prefix of a tour need have no tour itself, so nothing rests on the triangle inequality.
 */
public final class TourTree {
  /** The empty set. */
  public static final int ROOT = 0;

  private final WorkGuard guard;

  /** The bits that a node's children add. The children lie side by side, by rising bit. */
  private long[] children = new long[0];

  private int[] firstChild = new int[0];
  private double[] costs = new double[0];
  private int size;

  private final double[] reduced;

  /** The least reduced cost at or under a node and its lower siblings. */
  private final double[] least;

  public TourTree(DayTable tours, WorkGuard guard) {
    this.guard = guard;
    long[] sets = tours.tours();
    guard.reserve((long) sets.length * Long.BYTES);
    allocate(1);
    build(tours, sets, ROOT, 0, 0, sets.length);
    guard.release((long) sets.length * Long.BYTES);
    reduced = guard.grown(new double[0], size);
    least = guard.grown(new double[0], size);
  }

  public int size() {
    return size;
  }

  public long children(int node) {
    return children[node];
  }

  /** Returns the child that adds a bit, given the mask of all lower bits. */
  public int child(int node, long lower) {
    return firstChild[node] + Long.bitCount(children[node] & lower);
  }

  public double cost(int node) {
    return costs[node];
  }

  public double reduced(int node) {
    return reduced[node];
  }

  /** Returns the least reduced cost of a node, with any of some lower bits added. */
  public double least(int node, long lower) {
    int count = Long.bitCount(children[node] & lower);
    if (count == 0) {
      return reduced[node];
    }
    double under = least[firstChild[node] + count - 1];
    return under < reduced[node] ? under : reduced[node];
  }

  /**
   * Sets the reduced costs, and returns the least. A tour earns a prize for each stop, and one for
   * going out.
   */
  public double reprice(double[] prizes, double goingOut, WorkGuard own) {
    reprice(ROOT, prizes, goingOut, own);
    reduced[ROOT] = 0;
    return least(ROOT, -1);
  }

  private double reprice(int node, double[] prizes, double earned, WorkGuard own) {
    own.step();
    reduced[node] = costs[node] - earned;
    double best = Double.POSITIVE_INFINITY;
    int child = firstChild[node];
    for (long rest = children[node]; rest != 0; rest &= rest - 1) {
      double under = reprice(child, prizes, earned + prizes[Members.first(rest)], own);
      best = under < best ? under : best;
      least[child++] = best;
    }
    return best < reduced[node] ? best : reduced[node];
  }

  /** The sets in the range are those that begin with the prefix. */
  private void build(DayTable tours, long[] sets, int node, long prefix, int from, int until) {
    guard.step();
    boolean tour = sets[from] == prefix;
    costs[node] = tour ? tours.cost(prefix) : Double.POSITIVE_INFINITY;
    int begin = tour ? from + 1 : from;
    for (int at = begin; at < until; at++) {
      children[node] |= Long.highestOneBit(sets[at] ^ prefix);
    }
    int child = allocate(Long.bitCount(children[node]));
    firstChild[node] = child;
    while (begin < until) {
      long bit = Long.highestOneBit(sets[begin] ^ prefix);
      int end = begin;
      while (end < until && Long.highestOneBit(sets[end] ^ prefix) == bit) {
        end++;
      }
      build(tours, sets, child++, prefix | bit, begin, end);
      begin = end;
    }
  }

  private int allocate(int nodes) {
    size += nodes;
    children = guard.grown(children, size);
    firstChild = guard.grown(firstChild, size);
    costs = guard.grown(costs, size);
    return size - nodes;
  }
}
