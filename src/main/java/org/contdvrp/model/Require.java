package org.contdvrp.model;

import java.util.List;

/** The argument checks that the values share. */
final class Require {
  /** Sums of larger values would lose the precision that the tolerance needs. */
  private static final double LARGEST = 1e12;

  private Require() {}

  static void that(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  static void finite(double value, String what) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new InputException(what + " must be a number no larger than 1e12, not " + value);
    }
  }

  static void amount(double value, String what) {
    finite(value, what);
    limit(value, what);
  }

  /** As {@link #amount}, but infinity is allowed and means no limit. */
  static void limit(double value, String what) {
    if (!(value >= 0)) {
      throw new InputException(what + " must be 0 or more, not " + value);
    }
  }

  static void positive(double value, String what) {
    if (!(value > 0)) {
      throw new InputException(what + " must be above 0, not " + value);
    }
  }

  static void periodStarts(List<Double> starts) {
    that(!starts.isEmpty() && starts.get(0) == 0, "the first period must start at time 0");
    for (int p = 1; p < starts.size(); p++) {
      finite(starts.get(p), "a period's start");
      that(starts.get(p) > starts.get(p - 1), "each period must start later than the one before");
    }
  }
}
