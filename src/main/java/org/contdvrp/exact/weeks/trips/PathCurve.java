package org.contdvrp.exact.weeks.trips;

import java.util.Arrays;

/**
 * The beginning of a day, as a function of its latest trip's departure: the start at the latest
 * stop, and the cost so far. Both are linear between the points, and the start never falls. It is
 * filled again and again, by one thread.
 */
final class PathCurve {
  /** Costs within this share of the least count as the least. */
  private static final double LEVEL = 1e-10;

  private double[] departures = new double[16];
  private double[] starts = new double[16];
  private double[] costs = new double[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  double firstDeparture() {
    return departures[0];
  }

  double lastDeparture() {
    return departures[size - 1];
  }

  double firstStart() {
    return starts[0];
  }

  double leastCost() {
    double least = Double.POSITIVE_INFINITY;
    for (int point = 0; point < size; point++) {
      least = costs[point] < least ? costs[point] : least;
    }
    return least;
  }

  /** Returns the least time since the departure. */
  double leastAway() {
    double least = Double.POSITIVE_INFINITY;
    for (int point = 0; point < size; point++) {
      least = Math.min(least, starts[point] - departures[point]);
    }
    return least;
  }

  double start(double departure) {
    int next = 0;
    while (next < size - 1 && departures[next] < departure) {
      next++;
    }
    return next == 0 || departures[next] <= departure
        ? starts[next]
        : between(starts, next, share(departures, next, departure));
  }

  /** Becomes the vehicle at the depot, free from time 0. */
  void begin(double cost) {
    size = 0;
    add(0, 0, cost);
  }

  /**
   * Becomes the next trip's departures, each at the least cost of being back and loaded by then.
   */
  void leave(PathCurve back, double loading, double horizon) {
    size = 0;
    double least = back.costs[0];
    for (int point = 0; point < back.size; point++) {
      if (back.costs[point] < least) {
        double before = back.costs[point - 1];
        double share = (before - least) / (before - back.costs[point]);
        if (share > 0) {
          leaveAt(between(back.starts, point, share) + loading, least);
        }
        least = back.costs[point];
      }
      leaveAt(back.starts[point] + loading, least);
    }
    if (horizon > lastDeparture()) {
      leaveAt(horizon, least);
    }
  }

  /** Becomes a path with one more arc, on the departures that start there between two times. */
  void extend(PathCurve path, ArcCurve arc, double first, double last) {
    size = 0;
    double[] times = arc.times;
    int next = 0;
    for (int point = 0; point < path.size; point++) {
      double time = path.starts[point];
      for (; next < times.length && times[next] < time; next++) {
        if (point > 0) {
          double share = share(path.starts, point, times[next]);
          add(
              between(path.departures, point, share),
              arc.starts[next],
              between(path.costs, point, share) + arc.costs[next]);
        }
      }
      if (next == times.length || (size > 0 && starts[size - 1] > last)) {
        break;
      }
      if (next == 0) {
        add(path.departures[point], arc.starts[0], path.costs[point] + arc.costs[0]);
      } else {
        double share = share(times, next, time);
        add(
            path.departures[point],
            between(arc.starts, next, share),
            path.costs[point] + between(arc.costs, next, share));
      }
    }
    keepStarts(first, last);
  }

  /** Drops the departures at both ends that are away for longer than a time. */
  void keepAway(double longest) {
    int from = 0;
    int to = size - 1;
    while (from <= to && starts[from] - departures[from] > longest) {
      from++;
    }
    while (from <= to && starts[to] - departures[to] > longest) {
      to--;
    }
    if (from > to) {
      size = 0;
    } else {
      keep(
          from,
          from == 0 ? 0 : shareAway(from, longest),
          to,
          to == size - 1 ? 0 : shareAway(to + 1, longest));
    }
  }

  /** Returns the least cost with a stored {@link CostCurve} of the start added. */
  double leastWith(double[] page, int from, int until) {
    double least = Double.POSITIVE_INFINITY;
    int next = from;
    for (int point = 0; point < size; point++) {
      for (; next < until && page[next] < starts[point]; next += 2) {
        if (point > 0) {
          double cost = between(costs, point, share(starts, point, page[next])) + page[next + 1];
          least = cost < least ? cost : least;
        }
      }
      if (next == until) {
        break;
      }
      double cost = costs[point] + CostCurve.costAt(page, from, next, starts[point]);
      least = cost < least ? cost : least;
    }
    return least;
  }

  /** Returns the ends of the widest span of the cheapest departures that start by a time. */
  double[] cheapestSpan(double by) {
    PathCurve part = new PathCurve();
    for (int point = 0; point < size; point++) {
      part.add(departures[point], starts[point], costs[point]);
    }
    part.keepStarts(0, Math.max(by, starts[0]));
    double level = part.leastCost() * (1 + LEVEL) + LEVEL;
    double[] span = {departures[0], Double.NEGATIVE_INFINITY};
    int from = 0;
    for (int point = 0; point < part.size; point++) {
      if (part.costs[point] > level) {
        from = point + 1;
      } else if (part.departures[point] - part.departures[from] > span[1] - span[0]) {
        span[0] = part.departures[from];
        span[1] = part.departures[point];
      }
    }
    return span;
  }

  private void keepStarts(double first, double last) {
    if (size == 0 || first > last || starts[0] > last || starts[size - 1] < first) {
      size = 0;
      return;
    }
    int from = 0;
    int to = size - 1;
    while (starts[from] < first) {
      from++;
    }
    while (starts[to] > last) {
      to--;
    }
    keep(
        from,
        from == 0 ? 0 : share(starts, from, first),
        to,
        to == size - 1 ? 0 : share(starts, to + 1, last));
  }

  /** Keeps some points, and a share of the way to the first of them and on from the last. */
  private void keep(int from, double shareBefore, int to, double shareAfter) {
    if (from > 0 || to < size - 1) {
      cut(departures, from, shareBefore, to, shareAfter);
      cut(starts, from, shareBefore, to, shareAfter);
      cut(costs, from, shareBefore, to, shareAfter);
      size = Math.min(size - 1, to + 1) - Math.max(0, from - 1) + 1;
    }
  }

  private void cut(double[] values, int from, double shareBefore, int to, double shareAfter) {
    int first = Math.max(0, from - 1);
    int last = Math.min(size - 1, to + 1);
    double atFirst = from == 0 ? values[0] : between(values, from, shareBefore);
    values[last] = last == to ? values[to] : between(values, last, shareAfter);
    values[first] = atFirst;
    System.arraycopy(values, first, values, 0, last - first + 1);
  }

  private double shareAway(int point, double away) {
    double before = starts[point - 1] - departures[point - 1];
    return (away - before) / (starts[point] - departures[point] - before);
  }

  private void leaveAt(double time, double cost) {
    add(time, time, cost);
  }

  private void add(double departure, double start, double cost) {
    if (size == starts.length) {
      departures = Arrays.copyOf(departures, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    departures[size] = departure;
    starts[size] = size > 0 && start < starts[size - 1] ? starts[size - 1] : start;
    costs[size++] = cost;
  }

  /** Returns how far a value lies on the way from the point before one to it. */
  private static double share(double[] values, int point, double value) {
    return (value - values[point - 1]) / (values[point] - values[point - 1]);
  }

  private static double between(double[] values, int point, double share) {
    return values[point - 1] + share * (values[point] - values[point - 1]);
  }
}
