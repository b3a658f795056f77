package org.contdvrp.exact;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.schedule.Problem;

/**
 * The least driving cost of one day's tour through each set of customers, with the spread left
 * aside. Bit c - 1 of a set stands for node c, and members that are not due that day are skipped.
 *
 * <p>Leaving later never arrives earlier, so the earliest end of service per subset and last stop
 * decides exactly which sets fit the shift, and what they cost in time from a fixed departure. For
 * distance, and for flexible departures, the cost is a lower bound.
 */
final class SubsetTours {
  /** The table for this many customers on one day takes 38 MB while it is built. */
  static final int MOST_STOPS = 18;

  /** The most spans into which flexible departures are cut, and the most subsets of all spans. */
  private static final int MOST_SPANS = 256;

  private static final int MOST_SPAN_SUBSETS = 1 << 18;

  private final Problem problem;
  private final int day;
  private final int[] stops;
  private final double shiftEnd;
  private final double[] costs;

  SubsetTours(Problem problem, int day) {
    this.problem = problem;
    this.day = day;
    stops = problem.dueOn(day);
    shiftEnd = problem.rules().shiftEnd() + Rules.TOLERANCE;
    costs = new double[1 << stops.length];
    timeTours();
    if (problem.flexible() || byDistance()) {
      priceTours();
    }
  }

  int day() {
    return day;
  }

  /** Returns the cost, without service; infinite where no tour fits the vehicle and the shift. */
  double cost(int set) {
    int subset = 0;
    for (int k = 0; k < stops.length; k++) {
      subset |= (set >> (stops[k] - 1) & 1) << k;
    }
    return costs[subset];
  }

  /** Returns the members of a set that are due on this day. */
  int[] stops(int set) {
    return Arrays.stream(stops).filter(node -> (set >> (node - 1) & 1) != 0).toArray();
  }

  /** Returns how long a set's tour can last, if it costs at most {@code extra} more. */
  double longestDuration(int set, double extra) {
    double service = Arrays.stream(stops(set)).mapToDouble(n -> problem.service(day, n)).sum();
    return byDistance() ? shiftEnd : Math.min(shiftEnd, cost(set) + extra + service);
  }

  /** Returns the earliest end of service at each of some nodes, after each subset of them. */
  HeldKarp earliestEnds(int[] nodes, double departure, double deadline) {
    return new HeldKarp(nodes, departure, driving(deadline));
  }

  /**
   * Returns the latest start at each node from which a subset is served by the deadline. Labels are
   * negated, so that the least is the latest.
   */
  HeldKarp latestStarts(int[] nodes, double deadline) {
    return new HeldKarp(
        nodes,
        -deadline,
        (to, from, label) ->
            problem.service(day, from) - problem.travel().latestDeparture(day, from, to, -label));
  }

  /** Returns a lower bound on the cost from each node through a subset to the depot. */
  HeldKarp homeward(int[] nodes) {
    return new HeldKarp(nodes, 0, (to, from, cost) -> cost + leastPrice(from, to));
  }

  private HeldKarp.Step driving(double deadline) {
    return (from, to, time) -> {
      double done = problem.travel().arrival(day, from, to, time) + problem.service(day, to);
      return done <= deadline ? done : Double.POSITIVE_INFINITY;
    };
  }

  private boolean byDistance() {
    return problem.rules().objective() == Objective.DISTANCE;
  }

  private double leastPrice(int from, int to) {
    return ArcBound.leastPrice(problem, day, from, to);
  }

  /** A tour that leaves within a span is back no sooner than one that leaves at its start. */
  private void timeTours() {
    double[] loads = sums(node -> problem.demand(day, node));
    double[] services = sums(node -> problem.service(day, node));
    double horizon = problem.flexible() ? Math.min(problem.rules().horizon(), shiftEnd) : 0;
    int spans =
        horizon == 0 || byDistance() || problem.travel().constant()
            ? 1
            : Math.min(MOST_SPANS, MOST_SPAN_SUBSETS >> stops.length);
    Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
    HeldKarp.Step step = driving(shiftEnd);
    for (int span = 0; span < spans; span++) {
      HeldKarp times = new HeldKarp(stops, horizon * span / spans, step);
      for (int subset = 1; subset < costs.length; subset++) {
        if (loads[subset] <= problem.rules().capacity() + Rules.TOLERANCE) {
          double driven =
              times.tour(subset, step) - horizon * (span + 1) / spans - services[subset];
          costs[subset] = Math.min(costs[subset], Math.max(0, driven));
        }
      }
    }
  }

  private void priceTours() {
    HeldKarp.Step step = (from, to, cost) -> cost + leastPrice(from, to);
    HeldKarp prices = new HeldKarp(stops, 0, step);
    for (int subset = 1; subset < costs.length; subset++) {
      if (costs[subset] < Double.POSITIVE_INFINITY) {
        costs[subset] = Math.max(byDistance() ? 0 : costs[subset], prices.tour(subset, step));
      }
    }
  }

  private double[] sums(IntToDoubleFunction ofNode) {
    double[] sums = new double[costs.length];
    for (int subset = 1; subset < sums.length; subset++) {
      int node = stops[Integer.numberOfTrailingZeros(subset)];
      sums[subset] = sums[subset & (subset - 1)] + ofNode.applyAsDouble(node);
    }
    return sums;
  }
}
