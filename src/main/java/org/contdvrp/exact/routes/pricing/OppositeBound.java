package org.contdvrp.exact.routes.pricing;

import java.util.Arrays;
import org.contdvrp.exact.routes.graph.Sweep;
import org.contdvrp.exact.routes.graph.TimePiece;
import org.jspecify.annotations.Nullable;

/**
 * Completion bounds: the labels of a pass in the other direction tell whether a path can still end
 * below a threshold. Each stop's times are split into buckets, which are sorted when first asked.
 */
final class OppositeBound {
  private static final int BUCKETS = 16;

  private final Sweep sweep;
  private final RoutePrices prices;
  private final LabelFront[] fronts;
  private final double rate;
  private final double[] least;
  private final @Nullable Bucket[][] buckets;

  /** The labels that have been looked at. */
  long work;

  /** The labels that can complete a path in a span of time, by the least that they add there. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Bucket(float[] costs, long[] memories, PathLabel[] labels) {}

  /** Prepares the labels of one pass for the paths of a sweep in the other direction. */
  OppositeBound(Sweep sweep, RoutePrices prices, LabelFront[] fronts) {
    this.sweep = sweep;
    this.prices = prices;
    this.fronts = fronts;
    rate = sweep.graph.rate;
    buckets = new Bucket[fronts.length][BUCKETS];
    least = new double[fronts.length];
    Arrays.setAll(
        least,
        stop ->
            Arrays.stream(fronts[stop].labels, 0, fronts[stop].size)
                .mapToDouble(label -> label.leastCost(rate) - 2 * rate * Sweep.SLACK)
                .min()
                .orElse(Double.POSITIVE_INFINITY));
  }

  /** Returns a cost that no way on from a stop beats, with the stop's own prize. */
  double least(int stop) {
    return least[stop];
  }

  /**
   * Cuts off buckets at either end of a piece in which it cannot end below a threshold, and returns
   * whether any is left.
   *
   * @param path has reached its stop, but has no load, prize or charge from it yet
   */
  boolean trim(TimePiece piece, PathLabel path, double threshold) {
    int first = bucketOf(path.stop, piece.from);
    int last = bucketOf(path.stop, piece.until);
    int from = first;
    while (!completes(piece, path, from, threshold)) {
      if (++from > last) {
        return false;
      }
    }
    int until = last;
    while (until > from && !completes(piece, path, until, threshold)) {
      until--;
    }
    if (from > first || until < last) {
      piece.keep(within(piece, edge(path.stop, from)), within(piece, edge(path.stop, until + 1)));
    }
    return true;
  }

  private boolean completes(TimePiece piece, PathLabel path, int index, double threshold) {
    double from = within(piece, edge(path.stop, index));
    double until = within(piece, edge(path.stop, index + 1));
    double room =
        threshold
            - Math.min(
                piece.leastValueAt(from) + rate * from, piece.leastValueAt(until) + rate * until);
    Bucket bucket = bucket(path.stop, index);
    float[] costs = bucket.costs;
    double free = sweep.graph.capacity + Sweep.SLACK - path.load;
    int place = 0;
    boolean found = false;
    for (; !found && place < costs.length && costs[place] < room; place++) {
      if ((bucket.memories[place] & path.memory) == 0) {
        PathLabel rest = bucket.labels[place];
        double end = Math.min(until, Sweep.SLACK - rest.from);
        if (end >= from && rest.load <= free) {
          double bend = Math.max(from, Math.min(end, Sweep.SLACK - rest.until));
          double spare =
              threshold
                  - Math.min(
                      joined(piece, rest, bend),
                      Math.min(joined(piece, rest, from), joined(piece, rest, end)));
          found =
              prices.charge(path.lowCuts & rest.lowCuts, path.highCuts & rest.highCuts, spare)
                  < spare;
        }
      }
    }
    work += place + 1;
    return found;
  }

  private static double joined(TimePiece piece, TimePiece rest, double time) {
    return piece.leastValueAt(time) + valueOf(rest, time);
  }

  /** Returns the value of the other direction's piece at a time of this one. */
  private static double valueOf(TimePiece rest, double time) {
    return rest.leastValueAt(Math.max(rest.from, Sweep.SLACK - time));
  }

  private Bucket bucket(int stop, int index) {
    Bucket bucket = buckets[stop][index];
    if (bucket == null) {
      bucket = sort(fronts[stop], edge(stop, index), edge(stop, index + 1));
      buckets[stop][index] = bucket;
    }
    return bucket;
  }

  private Bucket sort(LabelFront front, double from, double until) {
    // A cost, as bits that sort like it, above each label's place.
    long[] keys = new long[front.size];
    int count = 0;
    for (int place = 0; place < front.size; place++) {
      PathLabel rest = front.labels[place];
      double end = Math.min(until, Sweep.SLACK - rest.from);
      if (end >= from) {
        double bend = Math.max(from, Math.min(end, Sweep.SLACK - rest.until));
        double cost =
            Math.min(
                valueOf(rest, bend) - rate * bend,
                Math.min(valueOf(rest, from) - rate * from, valueOf(rest, end) - rate * end));
        int bits = Float.floatToIntBits(Math.nextDown((float) cost));
        keys[count++] = (long) ordered(bits) << Integer.SIZE | place;
      }
    }
    Arrays.sort(keys, 0, count);
    Bucket bucket = new Bucket(new float[count], new long[count], new PathLabel[count]);
    for (int place = 0; place < count; place++) {
      bucket.costs[place] = Float.intBitsToFloat(ordered((int) (keys[place] >> Integer.SIZE)));
      bucket.labels[place] = front.labels[(int) keys[place]];
      bucket.memories[place] = front.memories[(int) keys[place]];
    }
    work += 8L * count;
    return bucket;
  }

  /** Turns a float's bits into a number of the same order, and back. */
  private static int ordered(int bits) {
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }

  private int bucketOf(int stop, double time) {
    double share = (time - sweep.opens(stop)) / (sweep.closes(stop) - sweep.opens(stop));
    int index = Math.max(0, Math.min(BUCKETS - 1, (int) (share * BUCKETS)));
    // Rounding can put a time just beside its bucket.
    while (index > 0 && time < edge(stop, index)) {
      index--;
    }
    while (index < BUCKETS - 1 && time > edge(stop, index + 1)) {
      index++;
    }
    return index;
  }

  private double edge(int stop, int index) {
    return index == BUCKETS
        ? sweep.closes(stop)
        : sweep.opens(stop) + (sweep.closes(stop) - sweep.opens(stop)) * index / BUCKETS;
  }

  private static double within(TimePiece piece, double time) {
    return Math.max(piece.from, Math.min(piece.until, time));
  }
}
