package org.contdvrp.search.talns;

/**
 * What a route may take; either may be infinite.
 *
 * @param capacity the most load (Q, or Q_a in a template)
 * @param length the latest return (T, or T_a in a template)
 */
record RouteLimits(double capacity, double length) {
  static final RouteLimits NONE =
      new RouteLimits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * Returns the limits a share of the way to wider ones (equations 23 and 24). Where one vehicle
   * could carry everything the upper capacity is vast, and an even draw would never come near the
   * lower one; the cap on it has no effect up to twice the lower capacity.
   */
  RouteLimits towards(RouteLimits upper, double share) {
    return new RouteLimits(
        Math.min(between(capacity, upper.capacity, share), capacity / (1 - share)),
        between(length, upper.length, share));
  }

  private static double between(double lower, double upper, double share) {
    return Double.isInfinite(upper) ? upper : lower + share * (upper - lower);
  }

  RouteLimits times(double factor) {
    return new RouteLimits(factor * capacity, factor * length);
  }

  RouteLimits atMost(RouteLimits other) {
    return new RouteLimits(Math.min(capacity, other.capacity), Math.min(length, other.length));
  }
}
