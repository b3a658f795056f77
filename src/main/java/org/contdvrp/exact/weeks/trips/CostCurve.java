package org.contdvrp.exact.weeks.trips;

/**
 * A cost as a piecewise-linear function of time, which is infinite after its last point. Two points
 * at one time are a jump upwards, where a cheap order stops being in time. For one thread.
 *
 * <p>A stored curve is a stretch of a shared array, in which a time and a cost alternate.
 */
final class CostCurve {
  /** Costs this close count as equal. */
  private static final double EQUAL = 1e-11;

  private double[] points = new double[64];
  private int length;

  /** Returns the cost at a time, given the first point that is not before it. */
  static double costAt(double[] points, int from, int next, double time) {
    if (next == from || points[next] == time) {
      return points[next + 1];
    }
    double share = (time - points[next - 2]) / (points[next] - points[next - 2]);
    return points[next - 1] + share * (points[next + 1] - points[next - 1]);
  }

  /** Returns how many entries the curve takes in an array. */
  int length() {
    return length;
  }

  void clear() {
    length = 0;
  }

  double lastTime() {
    return points[length - 2];
  }

  void copyTo(double[] page, int at) {
    System.arraycopy(points, 0, page, at, length);
  }

  /** Returns the least cost between two times; infinite where the curve ends before. */
  double least(double first, double last) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < length; at += 2) {
      if (points[at] >= first) {
        if (least == Double.POSITIVE_INFINITY) {
          least = costAt(points, 0, at, first);
        }
        if (points[at] > last) {
          return Math.min(least, costAt(points, 0, at, last));
        }
        least = Math.min(least, points[at + 1]);
      }
    }
    return least;
  }

  /** Becomes the cost of an arc and then of a stored curve. */
  void join(ArcCurve arc, double[] page, int from, int until) {
    double[] times = arc.times;
    double[] starts = arc.starts;
    double[] costs = arc.costs;
    reset(2 * times.length + until - from);
    int next = from;
    for (int point = 0; point < times.length; point++) {
      for (; next < until && page[next] < starts[point]; next += 2) {
        if (point > 0) {
          double share = (page[next] - starts[point - 1]) / (starts[point] - starts[point - 1]);
          add(
              times[point - 1] + share * (times[point] - times[point - 1]),
              costs[point - 1] + share * (costs[point] - costs[point - 1]) + page[next + 1]);
        }
      }
      if (next == until) {
        return;
      }
      add(times[point], costs[point] + costAt(page, from, next, starts[point]));
    }
  }

  /** Becomes the lower envelope of two curves that begin at the same time. */
  void lower(CostCurve one, CostCurve other) {
    reset(2 * (one.length + other.length) + 4);
    double[] f = one.points;
    double[] g = other.points;
    double time = f[0];
    double atF = f[1];
    double atG = g[1];
    add(time, Math.min(atF, atG));
    int i = 2;
    int j = 2;
    while (i < one.length && j < other.length) {
      double next = f[i] < g[j] ? f[i] : g[j];
      boolean bendsF = f[i] == next;
      boolean bendsG = g[j] == next;
      double nextF = costAt(f, 0, i, next);
      double nextG = costAt(g, 0, j, next);
      double before = atF - atG;
      double after = nextF - nextG;
      if ((before < -EQUAL && after > EQUAL) || (before > EQUAL && after < -EQUAL)) {
        double share = before / (before - after);
        add(time + share * (next - time), atF + share * (nextF - atF));
      }
      if (after < -EQUAL ? bendsF : after <= EQUAL || bendsG) {
        add(next, after < 0 ? nextF : nextG);
      }
      time = next;
      atF = nextF;
      atG = nextG;
      i += bendsF ? 2 : 0;
      j += bendsG ? 2 : 0;
    }
    if (i < one.length) {
      append(time, atF, one, i);
    } else if (j < other.length) {
      append(time, atG, other, j);
    }
  }

  /**
   * Becomes a curve with fewer points that is nowhere above another, at most a tolerance below it,
   * and never below its least cost.
   */
  void simplify(CostCurve exact, double least, double tolerance) {
    reset(exact.length + 2);
    double[] given = exact.points;
    add(given[0], given[1]);
    // The slopes from the last point that pass all points since within the tolerance.
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    for (int at = 2; at < exact.length; at += 2) {
      double width = given[at] - points[length - 2];
      double top = given[at + 1] - points[length - 1];
      double bottom = Math.max(least - EQUAL, given[at + 1] - tolerance) - points[length - 1];
      if (width <= 0) {
        if (bottom > 0 || top < 0) {
          add(given[at], given[at + 1]);
        }
      } else if (bottom / width <= highest && top / width >= lowest) {
        lowest = Math.max(lowest, bottom / width);
        highest = Math.min(highest, top / width);
      } else {
        addAlong(given[at - 2], highest);
        lowest = Double.NEGATIVE_INFINITY;
        highest = Double.POSITIVE_INFINITY;
        at -= 2;
      }
    }
    if (highest < Double.POSITIVE_INFINITY) {
      addAlong(exact.lastTime(), highest);
    }
  }

  private void addAlong(double time, double slope) {
    add(time, points[length - 1] + slope * (time - points[length - 2]));
  }

  private void append(double time, double cost, CostCurve longer, int from) {
    add(time, cost);
    System.arraycopy(longer.points, from, points, length, longer.length - from);
    length += longer.length - from;
  }

  private void reset(int room) {
    length = 0;
    if (points.length < room) {
      points = new double[2 * room];
    }
  }

  /** Rounding must not let the times fall. */
  private void add(double time, double cost) {
    points[length] = length > 0 && time < points[length - 2] ? points[length - 2] : time;
    points[length + 1] = cost;
    length += 2;
  }
}
