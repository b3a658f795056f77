package org.contdvrp.exact.routes.pricing;

/**
 * Cuts from a label the times at which another path is as good: partial dominance, after
 * Lera-Romero, Miranda Bront and Soulignac (2020).
 */
final class Dominance {
  private final RoutePrices prices;
  private final LabelHeap heap;
  private final boolean byLoad;
  private final boolean byLength;
  private final boolean byCuts;
  private final boolean byDeparture;
  private final double tolerance;

  /** The labels that have been looked at. */
  long work;

  /** The heap takes the second part of a label that loses its middle. */
  Dominance(RoutePrices prices, LabelHeap heap, PassRules rules) {
    this.prices = prices;
    this.heap = heap;
    byLoad = rules.byLoad();
    byLength = rules.byLength();
    byCuts = rules.kind() == PassRules.Kind.EXACT;
    byDeparture = rules.sweep().limitsDuration() && !rules.kind().heuristic();
    tolerance = prices.rounding();
  }

  /**
   * Narrows a label, and returns whether any of it is left.
   *
   * @param needed the neighbours that a better path must not remember
   */
  boolean trim(PathLabel label, LabelFront front, long needed) {
    double[] values = front.values;
    long[] memories = front.memories;
    double highest = label.firstValue + tolerance;
    int index = front.size - 1;
    boolean left = true;
    for (; left && index >= 0 && values[index] <= highest; index--) {
      if ((memories[index] & needed) == 0) {
        left = survives(label, front.labels[index]);
        highest = label.firstValue + tolerance;
      }
    }
    work += front.size - index;
    return left;
  }

  private boolean survives(PathLabel label, PathLabel rival) {
    if (rival.from > label.from
        || (byLoad && rival.load > label.load)
        || (byLength && rival.length > label.length)) {
      return true;
    }
    // The rival's lead is concave in time, with one bend where its piece ends.
    double bend = Math.max(label.from, Math.min(label.until, rival.until));
    double first = label.leastValueAt(label.from) - rival.valueAt(label.from) + tolerance;
    double middle = label.leastValueAt(bend) - rival.valueAt(bend) + tolerance;
    double last = label.leastValueAt(label.until) - rival.valueAt(label.until) + tolerance;
    double most = Math.max(first, Math.max(middle, last));
    if (most < 0) {
      return true;
    }
    if (byCuts) {
      double risk =
          prices.charge(rival.lowCuts & ~label.lowCuts, rival.highCuts & ~label.highCuts, most);
      if (risk > most) {
        return true;
      }
      first -= risk;
      middle -= risk;
      last -= risk;
    }
    double from =
        first >= 0
            ? label.from
            : middle >= 0
                ? zero(label.from, first, bend, middle)
                : zero(bend, middle, label.until, last);
    double until =
        last >= 0
            ? label.until
            : middle >= 0
                ? zero(bend, middle, label.until, last)
                : zero(label.from, first, bend, middle);
    if (byDeparture
        && (rival.departureAt(from) < label.departureAt(from)
            || rival.departureAt(until) < label.departureAt(until))) {
      return true;
    }
    if (first >= 0 && last >= 0) {
      return false;
    }
    // A label that only touches its rival stays whole, or it would be cut again without end.
    if (Math.max(first, Math.max(middle, last)) > 2 * tolerance && from < until) {
      cut(label, from, until);
    }
    return true;
  }

  private void cut(PathLabel label, double from, double until) {
    if (from <= label.from) {
      label.keep(until, label.until);
      return;
    }
    if (until < label.until) {
      PathLabel rest = label.with(label);
      rest.keep(until, label.until);
      heap.add(rest);
    }
    label.keep(label.from, from);
  }

  /** Returns where a line crosses 0 between two times. */
  private static double zero(double from, double first, double until, double last) {
    return Math.min(until, from + (until - from) * first / (first - last));
  }
}
