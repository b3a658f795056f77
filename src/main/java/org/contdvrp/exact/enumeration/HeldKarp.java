package org.contdvrp.exact.enumeration;

import java.util.Arrays;

/** The dynamic program of Held and Karp over paths from the depot through subsets of some stops. */
public final class HeldKarp {
  private final int[] stops;
  private final double[] labels;

  /** Extends a path. A lower label must never give a higher one. */
  interface Step {
    /** Returns the label at {@code to}; infinite where the path cannot go on. */
    double extend(int from, int to, double label);
  }

  /** Fills the table. Bit k of a subset stands for {@code stops[k]}. */
  HeldKarp(int[] stops, double depotLabel, Step step) {
    this.stops = stops;
    labels = new double[stops.length * (1 << stops.length)];
    Arrays.fill(labels, Double.POSITIVE_INFINITY);
    for (int k = 0; k < stops.length; k++) {
      labels[index(1 << k, k)] = step.extend(0, stops[k], depotLabel);
    }
    for (int subset = 1; subset < 1 << stops.length; subset++) {
      for (int last = 0; last < stops.length; last++) {
        if (label(subset, last) < Double.POSITIVE_INFINITY) {
          extend(subset, last, step);
        }
      }
    }
  }

  /** Returns the least label of a path through a subset that ends at {@code stops[last]}. */
  public double label(int subset, int last) {
    return labels[index(subset, last)];
  }

  /** Returns the least label of a path through a subset and back to the depot. */
  double tour(int subset, Step step) {
    double best = Double.POSITIVE_INFINITY;
    for (int last = 0; last < stops.length; last++) {
      if (label(subset, last) < Double.POSITIVE_INFINITY) {
        best = Math.min(best, step.extend(stops[last], 0, label(subset, last)));
      }
    }
    return best;
  }

  private void extend(int subset, int last, Step step) {
    for (int left = (1 << stops.length) - 1 - subset; left != 0; left &= left - 1) {
      int next = Integer.numberOfTrailingZeros(left);
      int index = index(subset | 1 << next, next);
      labels[index] =
          Math.min(labels[index], step.extend(stops[last], stops[next], label(subset, last)));
    }
  }

  private int index(int subset, int last) {
    return subset * stops.length + last;
  }
}
