package org.contdvrp.exact.weeks.trips;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/**
 * One trip, as a function of its departure. The starts of service, the return and the cost are
 * linear between the departures at which the vehicle meets a change of speed or an opening at a
 * stop.
 */
final class TourCurve {
  private final int day;
  private final int[] stops;
  private final List<String> ids;
  private final double loading;
  private final double longestAway;
  private final double[] departures;
  private final double[] costs;

  /** By node, then by departure; empty for a node that is not on the trip. Node 0 is the return. */
  private final double[][] starts;

  /** Times stops that keep their windows and the shift for each departure between two times. */
  TourCurve(Timing timing, int day, int[] stops, double first, double last) {
    Problem problem = timing.problem;
    this.day = day;
    this.stops = stops;
    ids = problem.ids(stops, 0, stops.length);
    loading = TimeLimits.loading(problem, day, stops);
    longestAway = problem.driver().longestTrip() + TimeLimits.tolerance(problem) - loading;
    int[] path = new int[stops.length + 2];
    System.arraycopy(stops, 0, path, 1, stops.length);
    departures = breakpoints(timing, day, path, first, last);
    costs = new double[departures.length];
    starts = new double[problem.customers() + 1][];
    Arrays.fill(starts, new double[0]);
    double[] times = departures.clone();
    for (int place = 1; place < path.length; place++) {
      int from = path[place - 1];
      int to = path[place];
      double length = timing.distance(from, to);
      for (int point = 0; point < times.length; point++) {
        double leave = times[point] + problem.service(day, from);
        double arrival = timing.arrival(day, from, to, leave);
        times[point] = timing.start(day, to, arrival);
        costs[point] +=
            problem.driver().costs().of(arrival - leave, times[point] - arrival, length);
      }
      for (int point = 1; point < times.length; point++) {
        // Behind a wait the times are level, and rounding must not let them fall.
        times[point] = Math.max(times[point], times[point - 1]);
      }
      starts[to] = times.clone();
    }
  }

  int day() {
    return day;
  }

  int[] stops() {
    return stops;
  }

  double loading() {
    return loading;
  }

  /** Returns the first departure at which the trip is short enough; infinite where none is. */
  double earliest() {
    return firstShortEnough(departures[0]);
  }

  /** Returns the last departure that every limit of the trip allows. */
  double latest() {
    return lastShortEnough(departures[departures.length - 1]);
  }

  /** Returns the trip as a route of driver 1. */
  Route route(int trip, double departure) {
    double within = Math.max(departures[0], Math.min(latest(), departure));
    return new Route(day + 1, 1, trip, within, ids);
  }

  /** Returns by how much the trip is too long; at most 0 where it is not. */
  double excess(double departure) {
    return start(0, departure) - departure - longestAway;
  }

  /** Returns the first departure from a time on with no excess; may be infinite. */
  double firstShortEnough(double time) {
    return firstWithNoExcess(time, below(departures, time), 1);
  }

  /** Returns the last departure up to a time with no excess; may be minus infinity. */
  double lastShortEnough(double time) {
    return firstWithNoExcess(time, below(departures, time) - 1, -1);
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

  private double firstWithNoExcess(double time, int firstPoint, int direction) {
    double at = time;
    double excess = excess(at);
    if (excess <= 0) {
      return time;
    }
    for (int point = firstPoint; point >= 0 && point < departures.length; point += direction) {
      double next = starts[0][point] - departures[point] - longestAway;
      if (next <= 0) {
        return at + (departures[point] - at) * excess / (excess - next);
      }
      at = departures[point];
      excess = next;
    }
    return direction * Double.POSITIVE_INFINITY;
  }

  private static double[] breakpoints(
      Timing timing, int day, int[] path, double first, double last) {
    if (first == last) {
      return new double[] {first};
    }
    Problem problem = timing.problem;
    // Just past the horizon, a trip may no longer choose when it leaves.
    DoubleStream.Builder points =
        DoubleStream.builder()
            .add(first)
            .add(last)
            .add(TimeLimits.horizon(problem) + Rules.TOLERANCE / 100);
    for (int place = 1; place < path.length; place++) {
      double service = problem.service(day, path[place - 1]);
      for (double change : problem.travel().speedChanges(day, path[place - 1], path[place])) {
        points.add(leaveFor(timing, day, path, place - 1, change - service));
        points.add(leaveFor(timing, day, path, place, change));
      }
      if (problem.opens(day, path[place]) > 0) {
        points.add(leaveFor(timing, day, path, place, problem.opens(day, path[place])));
      }
    }
    return points
        .build()
        .filter(time -> time >= first && time <= last)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the last departure that reaches a place by a time with no wait; below 0 for none. */
  private static double leaveFor(Timing timing, int day, int[] path, int place, double arrival) {
    double time = arrival;
    for (int at = place; at > 0 && time >= 0; at--) {
      time = timing.previousStart(day, path[at - 1], path[at], time);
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
