package org.contdvrp.search.talns;

import java.util.function.BooleanSupplier;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.Driving;

/**
 * Reverses a few successive visits of one day (section 3.4). A reversal must cost less, end in time
 * and add no excess spread.
 */
final class TruncatedTwoOpt {
  /** A gain below this share of a route's cost is rounding noise. */
  private static final double LEAST_GAIN = 1e-9;

  private final Driving driving;
  private final Problem problem;
  private final int longest;
  private final BooleanSupplier stop;
  private final int[] trial;

  /** By node, over the days other than the one at hand; filled once a reversal looks good. */
  private final double[] earliest;

  private final double[] latest;
  private boolean filled;

  TruncatedTwoOpt(Driving driving, int longest, BooleanSupplier stop) {
    this.driving = driving;
    this.longest = longest;
    this.stop = stop;
    problem = driving.problem();
    trial = new int[problem.customers() + 2];
    earliest = new double[trial.length];
    latest = new double[trial.length];
  }

  /** Reverses until no day gains. */
  void improve(DriverWeek week) {
    int settled = 0;
    for (int day = 0; settled < problem.days(); day = (day + 1) % problem.days()) {
      settled = improve(week, week.day(day)) && !stop.getAsBoolean() ? 0 : settled + 1;
    }
    week.measure();
  }

  private boolean improve(DriverWeek week, DailyRoute route) {
    boolean improved = false;
    filled = false;
    for (int first = 1; first < route.size(); first++) {
      for (int last = first + 1; last < first + longest && last <= route.size(); last++) {
        if (gainsNearby(route, first, last) && reverse(week, route, first, last)) {
          improved = true;
        }
      }
    }
    return improved;
  }

  /** Returns whether the arcs that a reversal replaces get cheaper. */
  private boolean gainsNearby(DailyRoute route, int first, int last) {
    double now = route.leave(first - 1);
    int from = route.node(first - 1);
    double gain = 0;
    for (int at = first; at <= last + 1; at++) {
      int to = route.node(at <= last ? first + last - at : at);
      double arrival = driving.arrival(route.day(), from, to, now);
      gain += route.arcCost(at) - driving.cost(from, to, arrival - now);
      now = arrival + problem.service(route.day(), to);
      from = to;
    }
    return gain > LEAST_GAIN * route.cost();
  }

  private boolean reverse(DriverWeek week, DailyRoute route, int first, int last) {
    if (!filled) {
      week.startTimes(route.day(), earliest, latest);
      filled = true;
    }
    route.copyNodes(trial);
    for (int at = first; at <= last; at++) {
      trial[at] = route.node(first + last - at);
    }
    double now = route.leave(first - 1);
    double gain = 0;
    double excessBefore = 0;
    double excessAfter = 0;
    for (int at = first; at <= route.size() + 1; at++) {
      double arrival = driving.arrival(route.day(), trial[at - 1], trial[at], now);
      gain += route.arcCost(at) - driving.cost(trial[at - 1], trial[at], arrival - now);
      excessBefore += excess(route.node(at), route.start(at));
      excessAfter += excess(trial[at], arrival);
      now = arrival + problem.service(route.day(), trial[at]);
    }
    if (gain <= LEAST_GAIN * route.cost()
        || excessAfter > excessBefore
        || driving.overtime(now) > 0) {
      return false;
    }
    route.assign(trial, 1, route.size() + 1, true);
    return true;
  }

  private double excess(int node, double start) {
    return node == 0
        ? 0
        : driving.excessSpread(Math.max(latest[node], start) - Math.min(earliest[node], start));
  }
}
