package org.contdvrp.exact.routes.graph;

/**
 * One linear piece of a path's function: for a span of starts of service at its last stop, when it
 * left the depot and what it is worth. The <b>value</b> is the cost so far less the graph's rate
 * times the start. It never rises with the start, and a path that is no later and of no higher
 * value ends no dearer.
 *
 * <p>A piece of one instant can still hold a span of departures, all of which have waited. Only
 * there may the value rise from the first end to the last.
 */
public class TimePiece {
  public double from;
  public double until;
  public double firstValue;
  public double lastValue;
  public double firstDeparture;
  public double lastDeparture;

  /** Takes the figures of another piece. */
  public final void copy(TimePiece other) {
    from = other.from;
    until = other.until;
    firstValue = other.firstValue;
    lastValue = other.lastValue;
    firstDeparture = other.firstDeparture;
    lastDeparture = other.lastDeparture;
  }

  public final void add(double cost) {
    firstValue += cost;
    lastValue += cost;
  }

  /** Returns the value at a time from {@link #from} on. The last value holds for all later ones. */
  public final double valueAt(double time) {
    return time >= until ? lastValue : between(firstValue, lastValue, share(time));
  }

  /** As {@link #valueAt}, but the lower end of an instant. */
  public final double leastValueAt(double time) {
    return from == until ? Math.min(firstValue, lastValue) : valueAt(time);
  }

  /** Returns the departure that goes with {@link #valueAt}. */
  public final double departureAt(double time) {
    return time >= until ? lastDeparture : between(firstDeparture, lastDeparture, share(time));
  }

  public final double leastCost(double rate) {
    return Math.min(firstValue + rate * from, lastValue + rate * until);
  }

  /** Narrows the piece to a span within it. */
  public final void keep(double start, double end) {
    if (from < until) {
      keepShares(share(start), share(end));
      from = start;
      until = end;
    }
  }

  /** Narrows the piece to a part, where 0 is its first end and 1 its last. */
  final void keepShares(double first, double last) {
    double start = between(from, until, first);
    double value = between(firstValue, lastValue, first);
    double departure = between(firstDeparture, lastDeparture, first);
    if (last < 1) {
      until = between(from, until, last);
      lastValue = between(firstValue, lastValue, last);
      lastDeparture = between(firstDeparture, lastDeparture, last);
    }
    from = Math.min(start, until);
    firstValue = value;
    firstDeparture = departure;
  }

  private double share(double time) {
    return (time - from) / (until - from);
  }

  private static double between(double first, double last, double share) {
    return first + share * (last - first);
  }
}
