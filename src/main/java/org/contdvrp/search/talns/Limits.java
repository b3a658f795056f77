package org.contdvrp.search.talns;

/**
 * What a route may take; either may be infinite.
 *
 * @param capacity the most load (Q, or Q_a in a template)
 * @param length the latest return (T, or T_a in a template)
 */
record Limits(double capacity, double length) {
  static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /**
   * Returns the limits a share of the way to wider ones (equations 23 and 24). Where one vehicle
   * could carry everything the upper capacity is vast, and an even draw would never come near the
   * lower one; the cap on it has no effect up to twice the lower capacity.
   */
  Limits towards(Limits upper, double share) {
    return new Limits(
        Math.min(between(capacity, upper.capacity, share), capacity / (1 - share)),
        between(length, upper.length, share));
  }

  private static double between(double lower, double upper, double share) {
    return Double.isInfinite(upper) ? upper : lower + share * (upper - lower);
  }

  Limits times(double factor) {
    return new Limits(factor * capacity, factor * length);
  }

  Limits atMost(Limits other) {
    return new Limits(Math.min(capacity, other.capacity), Math.min(length, other.length));
  }
}
