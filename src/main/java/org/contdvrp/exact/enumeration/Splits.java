package org.contdvrp.exact.enumeration;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The cheapest way to split each subset into parts, from the cost of each subset as one part. */
final class Splits {
  /** Counting parts takes a pass of 3^n steps for each; beyond this many their number is free. */
  private static final double MOST_COUNTING_STEPS = 5e8;

  private Splits() {}

  /**
   * Returns a cost for each subset that no split beats, or null where the run stops first.
   *
   * @param parts the cost of each subset as one part
   * @param most the most parts
   * @param leftOut what it costs to leave a member out, by its bit; may be infinite
   */
  static double @Nullable [] least(
      double[] parts, int most, IntToDoubleFunction leftOut, BooleanSupplier stopped) {
    int members = Integer.numberOfTrailingZeros(parts.length);
    boolean counted = most < members && most * Math.pow(3, members) <= MOST_COUNTING_STEPS;
    double[] least = new double[parts.length];
    for (int set = 1; set < least.length; set++) {
      least[set] = withoutLast(set, least, leftOut);
    }
    for (int pass = 0; pass < (counted ? most : 1); pass++) {
      // A pass that reads its own results allows any number of parts, and otherwise one more.
      double[] before = counted ? least.clone() : least;
      for (int set = 1; set < least.length; set++) {
        if (stopped.getAsBoolean()) {
          return null;
        }
        least[set] = Math.min(withoutLast(set, least, leftOut), bestSplit(set, parts, before));
      }
    }
    return least;
  }

  private static double withoutLast(int set, double[] least, IntToDoubleFunction leftOut) {
    int last = Integer.highestOneBit(set);
    return leftOut.applyAsDouble(Integer.numberOfTrailingZeros(last)) + least[set ^ last];
  }

  private static double bestSplit(int set, double[] parts, double[] others) {
    int splittable = set ^ Integer.highestOneBit(set);
    double best = parts[set];
    for (int rest = splittable; rest != 0; rest = (rest - 1) & splittable) {
      double split = parts[set ^ rest] + others[rest];
      if (split < best) {
        best = split;
      }
    }
    return best;
  }
}
