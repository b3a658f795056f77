package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Lower bounds on the reduced cost of the rest of a tour, by node, time, room left and memory: the
 * ng-route relaxation, run backwards. Values are whole numbers, rounded down, so that the loops
 * over the room become vector instructions.
 */
final class CompletionTable {
  private static final int NONE = 1 << 30;
  private static final int LARGEST_STEP = 1 << 20;

  /** A coarse table, which fits the cache, merges 2 to this power of buckets and of levels. */
  private static final int COARSE = 2;

  final TimeGrid grid;
  final NgMemories memories;

  /** By node: its price on this day. */
  final double[] prices;

  /** By bucket and node, by memory, and by room. */
  private final int[][][] rows;

  private final int[][] coarse;
  private final int[] shifted;
  private final int coarseLevels;
  private double scale;

  CompletionTable(TimeGrid grid, NgMemories memories) {
    this.grid = grid;
    this.memories = memories;
    prices = new double[grid.nodes];
    rows = new int[grid.buckets * grid.nodes][][];
    shifted = new int[grid.room + 1];
    coarseLevels = (grid.room >> COARSE) + 1;
    coarse = new int[grid.nodes][((grid.buckets >> COARSE) + 1) * coarseLevels];
  }

  /** Returns about how many bytes a table takes for each memory. */
  static long bytesPerMemory(TimeGrid grid) {
    return grid.buckets * (grid.room + 7L) * Integer.BYTES;
  }

  /** Fills the table for prices by stop, and returns false where it was stopped. */
  boolean fill(double[] byStop, BooleanSupplier stopped) {
    double largest = 0;
    for (int node = 1; node < grid.nodes; node++) {
      prices[node] = byStop[grid.stops[node]];
      double home = grid.costs[grid.arc(0, node, 0)];
      largest = Math.max(largest, Math.abs(prices[node]) + (Double.isFinite(home) ? home : 0));
    }
    scale = largest > 0 ? LARGEST_STEP / 2.0 / largest : 1;
    for (int[] ofNode : coarse) {
      Arrays.fill(ofNode, NONE);
    }
    for (int bucket = grid.buckets - 1; bucket >= 0; bucket--) {
      for (int from = 1; from < grid.nodes; from++) {
        if (stopped.getAsBoolean()) {
          return false;
        }
        goOnLater(bucket, from);
      }
      goOnWithin(bucket);
      for (int node = 1; node < grid.nodes; node++) {
        int[] row = rows(bucket, node)[0];
        for (int room = 0; room < row.length; room++) {
          int cell = coarseCell(bucket, room);
          coarse[node][cell] = Math.min(coarse[node][cell], row[room]);
        }
      }
    }
    return true;
  }

  /** Returns whether the rest of a tour may cost less than an amount, with nothing remembered. */
  boolean mayRoughlyBeat(int node, int bucket, int room, double amount) {
    return coarse[node][coarseCell(bucket, room)] < amount * scale;
  }

  boolean mayBeat(int node, int bucket, int room, int memory, double amount) {
    return rows(bucket, node)[memory][room] < amount * scale;
  }

  /**
   * Returns the nodes that may come next from a coarse cell, by a rising lower bound on the rest of
   * the tour through them. {@link #mayBeatThrough} reads an entry; its low half is the node.
   */
  long[] successors(int from, int bucket, int room) {
    long[] entries = new long[grid.nearest[from].length];
    int count = 0;
    int most = Math.min(grid.room, room | (1 << COARSE) - 1);
    int first = bucket >> COARSE << COARSE;
    int last = Math.min(grid.buckets - 1, bucket | (1 << COARSE) - 1);
    for (int to : grid.nearest[from]) {
      int least = NONE;
      for (int at = first; at <= last && grid.weights[to] <= most; at++) {
        int arc = grid.arc(at, from, to);
        int step = step(arc, to);
        for (int later = grid.firstBucket[arc];
            step != NONE && later <= grid.lastBucket[arc];
            later++) {
          least = Math.min(least, step + coarse[to][coarseCell(later, most - grid.weights[to])]);
        }
      }
      entries[count] = (long) least << Integer.SIZE | to;
      count += least < NONE ? 1 : 0;
    }
    entries = Arrays.copyOf(entries, count);
    Arrays.sort(entries);
    return entries;
  }

  boolean mayBeatThrough(long successor, double amount) {
    return successor >> Integer.SIZE < amount * scale;
  }

  int coarseCells() {
    return coarse[0].length;
  }

  double rest(int node, int bucket, int room, int memory) {
    return rows(bucket, node)[memory][room] / scale;
  }

  int coarseCell(int bucket, int room) {
    return (bucket >> COARSE) * coarseLevels + (room >> COARSE);
  }

  private int[][] rows(int bucket, int node) {
    return rows[bucket * grid.nodes + node];
  }

  private int step(int arc, int to) {
    double cost = grid.costs[arc];
    return cost == Double.POSITIVE_INFINITY || (to > 0 && grid.weights[to] > grid.room)
        ? NONE
        : (int) Math.min(LARGEST_STEP, Math.floor((cost - prices[to]) * scale) - 1);
  }

  /**
   * Takes the way home and the arcs into later buckets, doubling the rows as bits come to matter.
   */
  private void goOnLater(int bucket, int from) {
    if (rows(bucket, from) == null) {
      rows[bucket * grid.nodes + from] = new int[memories.count(from)][grid.room + 1];
    }
    int[][] own = rows(bucket, from);
    Arrays.fill(own[0], step(grid.arc(bucket, from, 0), 0));
    for (int count = 1; count <= own.length; count *= 2) {
      for (int memory = count / 2; memory < count && count > 1; memory++) {
        System.arraycopy(own[memory - count / 2], 0, own[memory], 0, shifted.length);
      }
      for (int to : grid.nearest[from]) {
        if (memories.next[from][to].length == count) {
          relaxArc(bucket, from, to);
        }
      }
    }
  }

  private void relaxArc(int bucket, int from, int to) {
    int arc = grid.arc(bucket, from, to);
    int step = step(arc, to);
    int weight = grid.weights[to];
    int[] next = memories.next[from][to];
    int[][] own = rows(bucket, from);
    int first = Math.max(bucket + 1, grid.firstBucket[arc]);
    for (int later = first; step != NONE && later <= grid.lastBucket[arc]; later++) {
      int[][] sources = rows(later, to);
      int moved = -1;
      for (int memory = 0; memory < next.length; memory++) {
        if (next[memory] >= 0) {
          if (next[memory] != moved) {
            moved = next[memory];
            Arrays.fill(shifted, 0, weight, NONE);
            System.arraycopy(sources[moved], 0, shifted, weight, shifted.length - weight);
          }
          relax(own[memory], shifted, step);
        }
      }
    }
  }

  /** The JVM makes vector instructions only of a loop whose arrays share their index. */
  private static void relax(int[] target, int[] source, int step) {
    for (int room = 0; room < target.length; room++) {
      target[room] = Math.min(target[room], source[room] + step);
    }
  }

  /** Takes the arcs that may stay within a bucket. Each uses room, which so gives their order. */
  private void goOnWithin(int bucket) {
    int[][] ends = new int[grid.nodes][];
    int[][] steps = new int[grid.nodes][];
    for (int from = 1; from < grid.nodes; from++) {
      int base = grid.arc(bucket, from, 0);
      ends[from] =
          IntStream.of(grid.nearest[from])
              .filter(to -> grid.firstBucket[base + to] == bucket && step(base + to, to) != NONE)
              .toArray();
      steps[from] = IntStream.of(ends[from]).map(to -> step(base + to, to)).toArray();
    }
    for (int room = 1; room <= grid.room; room++) {
      for (int from = 1; from < grid.nodes; from++) {
        if (ends[from].length > 0) {
          relaxWithin(bucket, from, room, ends[from], steps[from]);
        }
      }
    }
  }

  private void relaxWithin(int bucket, int from, int room, int[] ends, int[] steps) {
    int[][] own = rows(bucket, from);
    int common = NONE;
    for (int at = 0; at < ends.length; at++) {
      int left = room - grid.weights[ends[at]];
      int[] next = memories.next[from][ends[at]];
      int[][] sources = rows(bucket, ends[at]);
      int least = left < 0 ? NONE : steps[at] + sources[next[0]][left];
      if (next.length == 1) {
        common = Math.min(common, least);
      } else if (least < Math.min(common, own[own.length - 1][room])) {
        for (int memory = 0; memory < own.length; memory++) {
          int after = next[memory & next.length - 1];
          if (after >= 0) {
            own[memory][room] = Math.min(own[memory][room], steps[at] + sources[after][left]);
          }
        }
      }
    }
    for (int[] row : own) {
      row[room] = Math.min(row[room], common);
    }
  }
}
