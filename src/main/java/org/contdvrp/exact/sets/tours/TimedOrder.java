package org.contdvrp.exact.sets.tours;

import java.util.Arrays;

/** One order of a day's stops, timed as the checker does. */
final class TimedOrder {
  private final int[] bits;
  private final double[] starts;
  private final double cost;

  TimedOrder(int[] bits, double[] starts, double cost) {
    this.bits = bits.clone();
    this.starts = starts.clone();
    this.cost = cost;
  }

  int size() {
    return bits.length;
  }

  int bit(int place) {
    return bits[place];
  }

  double start(int place) {
    return starts[place];
  }

  double cost() {
    return cost;
  }

  boolean sameOrder(TimedOrder other) {
    return Arrays.equals(bits, other.bits);
  }
}
