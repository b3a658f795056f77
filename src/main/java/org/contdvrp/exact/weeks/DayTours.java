package org.contdvrp.exact.weeks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.Timing;

/**
 * The best tour of one day through each set of its customers, with the spread left aside. This is
 * the dynamic program of Held and Karp, on only those sets that a path can serve within the
 * capacity and still get home from.
 *
 * <p>Leaving later never arrives earlier, so the earliest start per set and last stop tells exactly
 * which sets have a tour. Their cost is exact where it goes by the clock, and else a lower bound.
 */
final class DayTours {
  final Members members;
  final TourCosts rates;
  final int day;
  private final Timing timing;
  private final WorkGuard guard;
  private final Reach reach;
  private final SetIndex sets;

  /** A time that each arc never beats, by its end and then its beginning. */
  private final double[][] fastest;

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

  DayTours(Members members, TourCosts rates, WorkGuard guard, int day) {
    timing = rates.timing;
    Problem problem = timing.problem;
    this.members = members;
    this.rates = rates;
    this.guard = guard;
    this.day = day;
    reach = rates.reach(day);
    sets = new SetIndex(guard);
    fastest = new double[problem.seriesCount() + 1][];
    int[] nodes = members.withDepot(day);
    for (int to : nodes) {
      fastest[to] = new double[fastest.length];
      for (int from : nodes) {
        fastest[to][from] = problem.travel().fastest(day, from, to);
      }
    }
    add(0);
    // Sets arrive by rising size, so each has all of its labels before its turn comes.
    for (int number = 0; number < sets.size(); number++) {
      guard.step();
      long set = sets.set(number);
      gatherPaths(set, offsets[number]);
      costs[number] = set == 0 ? 0 : goHome(set);
      double room = problem.rules().capacity() + Rules.TOLERANCE - members.load(day, set);
      for (long rest = members.due(day) & ~set; rest != 0; rest &= rest - 1) {
        if (problem.demand(day, members.firstNode(rest)) <= room) {
          extend(set, Members.first(rest));
        }
      }
    }
  }

  /** Returns those of a set's members that are due on this day. */
  long stops(long set) {
    return set & members.due(day);
  }

  /** Returns a cost that no tour of a set's stops beats; infinite where they have none. */
  double cost(long set) {
    int number = sets.find(stops(set));
    return number == SetIndex.ABSENT ? Double.POSITIVE_INFINITY : costs[number];
  }

  /** Returns the sets of stops that have a tour, rising from the empty one. */
  long[] tours() {
    return IntStream.range(0, sets.size())
        .filter(number -> Double.isFinite(costs[number]))
        .mapToLong(sets::set)
        .sorted()
        .toArray();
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

  private void extend(long set, int bit) {
    int node = members.node(bit);
    double start = rates.start(day, node, earliestArrival(node));
    if (start == Double.POSITIVE_INFINITY
        || start > reach.latestStart(node) + DayOrders.ROUNDING
        || !rates.backInTime(start)) {
      return;
    }
    long larger = set | 1L << bit;
    int number = sets.find(larger);
    if (number == SetIndex.ABSENT) {
      number = add(larger);
    }
    int label = offsets[number] + Long.bitCount(set & ((1L << bit) - 1));
    starts[label] = start;
    if (!rates.byClock()) {
      prices[label] = leastPrice(node);
    }
  }

  private double earliestArrival(int to) {
    double earliest = Double.POSITIVE_INFINITY;
    for (int path = 0; path < paths; path++) {
      if (leaves[path] + fastest[to][lastStops[path]] < earliest) {
        earliest = Math.min(earliest, timing.arrival(day, lastStops[path], to, leaves[path]));
      }
    }
    return earliest;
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
