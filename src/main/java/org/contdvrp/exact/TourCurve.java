package org.contdvrp.exact;

import java.util.List;
import java.util.stream.DoubleStream;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Route;
import org.contdvrp.schedule.Problem;

/**
 * One order of a day's stops, as a function of its departure. The starts of service and the cost
 * are linear between the departures at which the vehicle meets a change of speed at a stop.
 */
final class TourCurve {
  private final int day;
  private final List<String> ids;
  private final double[] departures;
  private final double[] costs;

  /** By node, then by departure; empty for a node that is not on the tour. */
  private final double[][] starts;

  /** Times an order that is back by {@code dayEnd} when it leaves at 0. */
  TourCurve(Problem problem, int day, int[] stops, double dayEnd) {
    this.day = day;
    ids = problem.ids(stops, 0, stops.length);
    int[] path = new int[stops.length + 2];
    System.arraycopy(stops, 0, path, 1, stops.length);
    departures = breakpoints(problem, day, path, dayEnd);
    costs = new double[departures.length];
    starts = new double[problem.customers() + 1][0];
    double[] times = departures.clone();
    boolean byDistance = problem.rules().objective() == Objective.DISTANCE;
    for (int place = 1; place < path.length; place++) {
      int from = path[place - 1];
      int to = path[place];
      for (int point = 0; point < times.length; point++) {
        double leave = times[point] + problem.service(day, from);
        times[point] = problem.travel().arrival(day, from, to, leave);
        costs[point] += byDistance ? problem.travel().distance(from, to) : times[point] - leave;
      }
      if (to != 0) {
        starts[to] = times.clone();
      }
    }
  }

  /** Returns the last departure that the horizon and the shift allow. */
  double latest() {
    return departures[departures.length - 1];
  }

  /** Returns the tour as a route of driver 1. */
  Route route(double departure) {
    return new Route(day + 1, 1, 1, Math.max(0, Math.min(latest(), departure)), ids);
  }

  boolean visits(int node) {
    return starts[node].length > 0;
  }

  double start(int node, double departure) {
    return interpolate(departures, starts[node], departure, below(departures, departure));
  }

  double cost(double departure) {
    return interpolate(departures, costs, departure, below(departures, departure));
  }

  /** Returns the least cost of the departures between two times. */
  double leastCost(double first, double last) {
    double least = Math.min(cost(first), cost(last));
    int end = below(departures, last);
    for (int point = below(departures, first); point < end; point++) {
      least = Math.min(least, costs[point]);
    }
    return least;
  }

  /** Returns the first departure that serves a node no sooner than a time; may be infinite. */
  double firstDeparture(int node, double time) {
    int next = below(starts[node], time);
    return next == departures.length
        ? Double.POSITIVE_INFINITY
        : interpolate(starts[node], departures, time, next);
  }

  /** Returns the last departure that serves a node by a time; may be minus infinity. */
  double lastDeparture(int node, double time) {
    int next = below(starts[node], Math.nextUp(time));
    return next == 0 ? Double.NEGATIVE_INFINITY : interpolate(starts[node], departures, time, next);
  }

  /** Returns the middle one of the breakpoints strictly between two departures, or NaN. */
  double middleBreakpoint(double first, double last) {
    int from = below(departures, Math.nextUp(first));
    int until = below(departures, last);
    return from < until ? departures[(from + until) / 2] : Double.NaN;
  }

  private static double[] breakpoints(Problem problem, int day, int[] path, double dayEnd) {
    int home = path.length - 1;
    double latest =
        Math.max(
            0, Math.min(problem.rules().horizon(), leaveFor(problem, day, path, home, dayEnd)));
    DoubleStream.Builder points = DoubleStream.builder().add(0).add(latest);
    for (int place = 1; place <= home; place++) {
      double service = problem.service(day, path[place - 1]);
      for (double change : problem.travel().speedChanges(day, path[place - 1], path[place])) {
        points.add(leaveFor(problem, day, path, place - 1, change - service));
        points.add(leaveFor(problem, day, path, place, change));
      }
    }
    return points.build().filter(time -> time >= 0 && time <= latest).sorted().distinct().toArray();
  }

  /** Returns the last departure that reaches a place on the path by a time; below 0 for none. */
  private static double leaveFor(Problem problem, int day, int[] path, int place, double arrival) {
    double time = arrival;
    for (int at = place; at > 0 && time >= 0; at--) {
      time =
          problem.travel().latestDeparture(day, path[at - 1], path[at], time)
              - problem.service(day, path[at - 1]);
    }
    return time;
  }

  /** Returns how many of some rising values are below a limit. */
  private static int below(double[] values, double limit) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Reads a curve at x, which lies just before the point {@code next}. It is flat at both ends. */
  private static double interpolate(double[] xs, double[] ys, double x, int next) {
    if (next == 0 || next == xs.length) {
      return ys[Math.max(0, next - 1)];
    }
    double share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    return ys[next - 1] + share * (ys[next] - ys[next - 1]);
  }
}
