package org.contdvrp.exact.weeks.day;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.Timing;
import org.contdvrp.travel.Pace;
import org.jspecify.annotations.Nullable;

/**
 * The best tour of one day through each set of its customers, with the spread left aside. This is
 * the dynamic program of Held and Karp, on only those sets that a path can serve within the
 * capacity and still get home from.
 *
 * <p>Leaving later never arrives earlier, so the earliest start per set and last stop tells exactly
 * which sets have a tour. Their cost is exact where it goes by the clock, and else a lower bound.
 */
public final class DayTours implements DayTable {
  final Members members;
  final TourCosts rates;
  final int day;
  private final Timing timing;
  private final WorkGuard guard;
  private final Reach reach;
  private final SetIndex sets;

  private final double[][] gaps;
  private final @Nullable Pace pace;

  /** Where each set's labels begin. It has one for each member as the last stop, by rising bit. */
  private int[] offsets = new int[0];

  private double[] starts = new double[0];
  private double[] prices = new double[0];
  private double[] costs = new double[0];
  private int labels;

  // The paths through the set that is being extended, one for each last stop.
  private final int[] lastStops = new int[Members.MOST];
  private final double[] leaves = new double[Members.MOST];
  private final double[] paid = new double[Members.MOST];
  private int paths;

  /** Where all arcs share one pace: how far a vehicle could have driven by the time it leaves. */
  private final double[] driven = new double[Members.MOST];

  // That set with each stop that can come next.
  private final long[] larger = new long[Members.MOST];
  private final int[] numbers = new int[Members.MOST];
  private final double[] newStarts = new double[Members.MOST];

  public DayTours(Members members, TourCosts rates, WorkGuard guard, int day) {
    timing = rates.timing;
    this.members = members;
    this.rates = rates;
    this.guard = guard;
    this.day = day;
    reach = rates.reach(day);
    sets = new SetIndex(guard);
    gaps = LeastGaps.of(members, timing, day);
    pace = timing.tabled() ? timing.commonPace[day] : null;
    add(0);
    // Sets arrive by rising size, so each has all of its labels before its turn comes.
    for (int number = 0; number < sets.size(); number++) {
      guard.step();
      long set = sets.set(number);
      gatherPaths(set, offsets[number]);
      costs[number] = set == 0 ? 0 : goHome(set);
      extend(set);
    }
  }

  @Override
  public double cost(long set) {
    int number = sets.find(set & members.due(day));
    return number == SetIndex.ABSENT ? Double.POSITIVE_INFINITY : costs[number];
  }

  @Override
  public long[] tours() {
    return IntStream.range(0, sets.size())
        .filter(number -> Double.isFinite(costs[number]))
        .mapToLong(sets::set)
        .sorted()
        .toArray();
  }

  @Override
  public DaySearch search(long set, StartLimits limits, WorkGuard own) {
    return new DayOrders(this, set, limits, own);
  }

  /** Returns a time that must pass between the starts at two nodes. */
  double leastGap(int from, int to) {
    return gaps[from][to];
  }

  /** Returns the first label of some stops that a path serves. */
  int firstLabel(long stops) {
    return offsets[sets.find(stops)];
  }

  /** Returns the earliest start at a label's last stop; infinite where no path ends there. */
  double start(int label) {
    return starts[label];
  }

  /** Returns a cost that no path of a label beats. Only for tours not paid by the clock. */
  double price(int label) {
    return prices[label];
  }

  private void gatherPaths(long set, int firstLabel) {
    paths = set == 0 ? 1 : 0;
    int label = firstLabel;
    for (long rest = set; rest != 0; rest &= rest - 1, label++) {
      if (starts[label] < Double.POSITIVE_INFINITY) {
        lastStops[paths] = members.firstNode(rest);
        leaves[paths] = starts[label] + timing.service[day][lastStops[paths]];
        driven[paths] = pace == null ? 0 : drivenBy(pace, leaves[paths]);
        paid[paths++] = rates.byClock() ? 0 : prices[label];
      }
    }
  }

  private double goHome(long set) {
    double back = earliestArrival(0);
    if (back == Double.POSITIVE_INFINITY || !rates.backInTime(back)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!rates.byClock()) {
      return leastPrice(0);
    }
    for (long rest = set; rest != 0; rest &= rest - 1) {
      back -= rates.unpaid(day, members.firstNode(rest));
    }
    return back;
  }

  private void extend(long set) {
    double room = timing.problem.rules().capacity() + Rules.TOLERANCE - members.load(day, set);
    int count = 0;
    for (long rest = members.due(day) & ~set; rest != 0; rest &= rest - 1) {
      int node = members.firstNode(rest);
      double start =
          timing.demand[day][node] <= room
              ? rates.start(day, node, earliestArrival(node))
              : Double.POSITIVE_INFINITY;
      if (start < Double.POSITIVE_INFINITY
          && start <= reach.latestStart(node) + TourCosts.ROUNDING
          && rates.backInTime(start)) {
        larger[count] = set | Long.lowestOneBit(rest);
        newStarts[count++] = start;
      }
    }
    sets.findAll(larger, count, numbers);
    for (int at = 0; at < count; at++) {
      int number = numbers[at] == SetIndex.ABSENT ? add(larger[at]) : numbers[at];
      long bit = larger[at] ^ set;
      int label = offsets[number] + Long.bitCount(set & (bit - 1));
      starts[label] = newStarts[at];
      if (!rates.byClock()) {
        prices[label] = leastPrice(members.firstNode(bit));
      }
    }
  }

  private double earliestArrival(int to) {
    double earliest = Double.POSITIVE_INFINITY;
    if (pace != null) {
      double[] lengths = timing.towards(to);
      int best = 0;
      for (int path = 0; path < paths; path++) {
        double covered = driven[path] + lengths[lastStops[path]];
        best = covered < earliest ? path : best;
        earliest = covered < earliest ? covered : earliest;
      }
      return pace.arrival(leaves[best], lengths[lastStops[best]]);
    }
    for (int path = 0; path < paths; path++) {
      int from = lastStops[path];
      if (leaves[path] - timing.service[day][from] + gaps[from][to] < earliest) {
        earliest = Math.min(earliest, timing.arrival(day, from, to, leaves[path]));
      }
    }
    return earliest;
  }

  private static double drivenBy(Pace pace, double time) {
    double length = 0;
    double from = 0;
    for (int period = 0; from < time; from = pace.end(period++)) {
      length += (Math.min(time, pace.end(period)) - from) / pace.pace(period);
    }
    return length;
  }

  private double leastPrice(int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int path = 0; path < paths; path++) {
      least = Math.min(least, paid[path] + rates.leastPrice(day, lastStops[path], to));
    }
    return least;
  }

  private int add(long set) {
    int number = sets.add(set);
    offsets = guard.grown(offsets, number + 1);
    costs = guard.grown(costs, number + 1);
    offsets[number] = labels;
    labels += Long.bitCount(set);
    starts = guard.grown(starts, labels);
    Arrays.fill(starts, offsets[number], labels, Double.POSITIVE_INFINITY);
    prices = guard.grown(prices, rates.byClock() ? 0 : labels);
    return number;
  }
}
