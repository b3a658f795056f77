package org.contdvrp.exact;

import java.util.Arrays;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.schedule.Problem;
import org.contdvrp.travel.TravelTimes;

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

  private final Problem problem;
  private final int day;
  private final int[] stops;
  private final double[] costs;

  SubsetTours(Problem problem, int day) {
    this.problem = problem;
    this.day = day;
    stops = problem.dueOn(day);
    costs = new double[1 << stops.length];
    timeTours();
    if (!costIsTime()) {
      priceTours();
    }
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

  /** Returns a time by which a set's tour is back, if it costs at most {@code extra} more. */
  double latestReturn(int set, double extra) {
    if (!costIsTime()) {
      return Double.POSITIVE_INFINITY;
    }
    double service = Arrays.stream(stops(set)).mapToDouble(n -> problem.service(day, n)).sum();
    return cost(set) + extra + service;
  }

  /** Returns the step whose label is the end of service, which must not pass the deadline. */
  static HeldKarp.Step driving(Problem problem, int day, double deadline) {
    return (from, to, time) -> {
      double done = problem.travel().arrival(day, from, to, time) + problem.service(day, to);
      return done <= deadline ? done : Double.POSITIVE_INFINITY;
    };
  }

  private boolean costIsTime() {
    return !problem.flexible() && problem.rules().objective() != Objective.DISTANCE;
  }

  private void timeTours() {
    HeldKarp.Step step = driving(problem, day, problem.rules().shiftEnd() + Rules.TOLERANCE);
    HeldKarp times = new HeldKarp(stops, 0, step);
    double[] loads = new double[costs.length];
    double[] services = new double[costs.length];
    for (int subset = 1; subset < costs.length; subset++) {
      int node = stops[Integer.numberOfTrailingZeros(subset)];
      loads[subset] = loads[subset & (subset - 1)] + problem.demand(day, node);
      services[subset] = services[subset & (subset - 1)] + problem.service(day, node);
      costs[subset] =
          loads[subset] <= problem.rules().capacity() + Rules.TOLERANCE
              ? Math.max(0, times.tour(subset, step) - services[subset])
              : Double.POSITIVE_INFINITY;
    }
  }

  private void priceTours() {
    TravelTimes travel = problem.travel();
    HeldKarp.Step step =
        problem.rules().objective() == Objective.DISTANCE
            ? (from, to, cost) -> cost + travel.distance(from, to)
            : (from, to, cost) -> cost + travel.fastest(day, from, to);
    HeldKarp prices = new HeldKarp(stops, 0, step);
    for (int subset = 1; subset < costs.length; subset++) {
      if (costs[subset] < Double.POSITIVE_INFINITY) {
        costs[subset] = prices.tour(subset, step);
      }
    }
  }
}
