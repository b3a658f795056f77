package org.contdvrp.exact.weeks.day;

import java.util.Arrays;
import org.contdvrp.problem.Problem;

/**
 * The times between which each node's service must start on all of its days. Unlike a time window,
 * the first is not waited for: a vehicle that comes sooner breaks it.
 */
public final class StartLimits {
  public final double[] first;
  public final double[] last;

  /** Starts with no limits. */
  public StartLimits(Problem problem) {
    first = new double[problem.seriesCount() + 1];
    last = new double[first.length];
    Arrays.fill(last, Double.POSITIVE_INFINITY);
  }
}
