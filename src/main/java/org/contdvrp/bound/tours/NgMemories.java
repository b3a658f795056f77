package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * By node, the others that an ng-route remembers there. A path's memory at a node has a bit for
 * each of them that it has visited and not forgotten on the way. It never changes.
 */
final class NgMemories {
  private static final int MOST = 8;

  final int[][] remembered;

  /** By arc, and by the low bits of the memory that matter to it: the next memory, or -1. */
  final int[][][] next;

  private NgMemories(int[][] remembered) {
    this.remembered = remembered;
    next = new int[remembered.length][remembered.length][];
    for (int from = 0; from < next.length; from++) {
      int origin = from;
      Arrays.setAll(next[from], to -> transitions(origin, to));
    }
  }

  /** Starts with each node's nearest. */
  static NgMemories nearest(TimeGrid grid) {
    return new NgMemories(
        IntStream.range(0, grid.nodes)
            .mapToObj(node -> IntStream.of(grid.nearest[node]).limit(node == 0 ? 0 : 1).toArray())
            .toArray(int[][]::new));
  }

  int count(int node) {
    return 1 << remembered[node].length;
  }

  /** Returns the memories of all nodes. */
  long count() {
    return IntStream.range(1, remembered.length).mapToLong(this::count).sum();
  }

  int after(int from, int to, int memory) {
    return next[from][to][memory & next[from][to].length - 1];
  }

  /**
   * Returns memories that forbid the commonest cycles, and are about three times as many.
   *
   * @param cycles by node and other node, how much it would help to remember the other there
   */
  NgMemories grown(double[][] cycles, long most) {
    int[][] grown = remembered.clone();
    long room = Math.min(most, 3 * count()) - count();
    while (true) {
      int node = 0;
      int other = 0;
      double best = 0;
      for (int at = 1; at < grown.length; at++) {
        int added = 1 << grown[at].length;
        for (int to = 1; to < grown.length && added <= room && grown[at].length < MOST; to++) {
          if (cycles[at][to] / added > best && bit(grown[at], to) < 0) {
            best = cycles[at][to] / added;
            node = at;
            other = to;
          }
        }
      }
      if (node == 0) {
        return Arrays.deepEquals(grown, remembered) ? this : new NgMemories(grown);
      }
      room -= 1L << grown[node].length;
      grown[node] = IntStream.concat(IntStream.of(grown[node]), IntStream.of(other)).toArray();
    }
  }

  boolean remembers(int node, int other) {
    return bit(remembered[node], other) >= 0;
  }

  private int[] transitions(int from, int to) {
    int[] sources = IntStream.of(remembered[to]).map(node -> bit(remembered[from], node)).toArray();
    int barred = bit(remembered[from], to);
    int[] after = new int[1 << Math.max(barred, IntStream.of(sources).max().orElse(-1)) + 1];
    for (int memory = 0; memory < after.length; memory++) {
      for (int bit = 0; bit < sources.length; bit++) {
        boolean kept = sources[bit] >= 0 && (memory >> sources[bit] & 1) != 0;
        after[memory] |= kept || remembered[to][bit] == from ? 1 << bit : 0;
      }
      after[memory] = barred >= 0 && (memory >> barred & 1) != 0 ? -1 : after[memory];
    }
    return after;
  }

  private static int bit(int[] nodes, int node) {
    int bit = nodes.length - 1;
    while (bit >= 0 && nodes[bit] != node) {
      bit--;
    }
    return bit;
  }
}
