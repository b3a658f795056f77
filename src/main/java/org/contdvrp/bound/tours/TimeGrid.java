package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One day's arcs with time cut into buckets and load into levels, both rounded in a tour's favour.
 * Node 0 is the depot, and the others are the series that are due.
 */
final class TimeGrid {
  private static final int MOST_LEVELS = 200;

  /** About the size of an array with a whole number for each level. */
  static final int BYTES_PER_ROW = (MOST_LEVELS + 7) * Integer.BYTES;

  final TourRules rules;
  final int day;
  final int nodes;
  final int buckets;

  /** By node: its stop, its load in levels, which is at least 1, and the others by distance. */
  final int[] stops;

  final int[] weights;
  final int[][] nearest;

  /** The levels that a vehicle holds. */
  final int room;

  // By arc(): the least cost of leaving in a bucket, and the buckets of leaving the arc's end.
  final double[] costs;
  final short[] firstBucket;
  final short[] lastBucket;

  private final double width;

  /** Cuts the time up to an end into buckets. One more holds all later times. */
  TimeGrid(TourRules rules, int day, double end, int cuts) {
    this.rules = rules;
    this.day = day;
    stops = IntStream.concat(IntStream.of(0), IntStream.of(rules.problem.dueOn(day))).toArray();
    nodes = stops.length;
    buckets = rules.clocked && end > 0 ? cuts + 1 : 1;
    width = buckets > 1 ? end / cuts : 1;
    double[] demand = rules.demand[day];
    boolean whole = IntStream.of(stops).allMatch(stop -> demand[stop] % 1 == 0);
    double scale = whole && rules.capacity < MOST_LEVELS + 1 ? 1 : MOST_LEVELS / rules.capacity;
    weights = IntStream.of(stops).map(stop -> (int) (demand[stop] * scale)).toArray();
    int weightless = (int) IntStream.range(1, nodes).filter(node -> weights[node] == 0).count();
    Arrays.setAll(weights, node -> Math.max(1, weights[node]));
    long total = IntStream.range(1, nodes).mapToLong(node -> weights[node]).sum();
    room =
        (int)
            Math.min(
                total, (long) (rules.capacity * scale * (1 + TourRules.ROUNDING)) + weightless);
    nearest = IntStream.range(0, nodes).mapToObj(this::byDistance).toArray(int[][]::new);
    costs = new double[buckets * nodes * nodes];
    firstBucket = new short[costs.length];
    lastBucket = new short[costs.length];
    for (int from = 1; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        addArc(from, to);
      }
    }
  }

  int arc(int bucket, int from, int to) {
    return (bucket * nodes + from) * nodes + to;
  }

  int bucket(double time) {
    return (int) Math.max(0, Math.min(buckets - 1, time / width));
  }

  private int[] byDistance(int from) {
    return IntStream.range(1, nodes)
        .filter(to -> to != from)
        .boxed()
        .sorted(Comparator.comparingDouble(to -> rules.distance(stops[from], stops[to])))
        .mapToInt(to -> to)
        .toArray();
  }

  private void addArc(int from, int to) {
    int origin = stops[from];
    int stop = stops[to];
    // A travel time is linear between the departures that leave or arrive at a change of speed.
    double[] kinks =
        DoubleStream.of(rules.problem.travel().speedChanges(day, origin, stop))
            .flatMap(at -> DoubleStream.of(at, rules.latestDeparture(day, origin, stop, at)))
            .toArray();
    double slack = width * TourRules.ROUNDING;
    for (int bucket = 0; bucket < buckets; bucket++) {
      boolean open = bucket == buckets - 1;
      double first = bucket == 0 ? TourRules.DEPARTURE : bucket * width - slack;
      double last = (bucket + 1) * width + slack;
      double earliest = rules.arrival(day, origin, stop, first);
      double latest = open ? Double.POSITIVE_INFINITY : rules.arrival(day, origin, stop, last);
      double driving =
          open ? rules.fastest(day, origin, stop) : Math.min(earliest - first, latest - last);
      for (double kink : kinks) {
        if (kink > first && kink < last) {
          driving = Math.min(driving, rules.arrival(day, origin, stop, kink) - kink);
        }
      }
      int arc = arc(bucket, from, to);
      // Only the wait depends on the arrival, and none is left once the stop has opened.
      costs[arc] =
          from != to && rules.inTime(day, stop, earliest)
              ? rules.cost(day, origin, stop, driving, Math.min(latest, rules.opens[day][stop]))
              : Double.POSITIVE_INFINITY;
      firstBucket[arc] = (short) Math.max(bucket, bucket(rules.leaving(day, stop, earliest)));
      lastBucket[arc] = (short) bucket(rules.leaving(day, stop, latest));
    }
  }
}
