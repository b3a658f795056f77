package org.contdvrp.timing;

import java.util.Arrays;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/**
 * The earliest and latest start of service at each customer of one day, by the quickest paths
 * through that day's customers. Valid without the triangle inequality, and within the tolerance.
 */
public final class Reach {
  private final double[] earliest;
  private final double[] latest;

  /** Runs Dijkstra's method forwards from time 0 and backwards from the shift end. */
  public Reach(Problem problem, int day) {
    Timing timing = Timing.exact(problem, Rules.TOLERANCE);
    earliest = settle(problem, day, 0, (from, to, start) -> timing.nextStart(day, from, to, start));
    // Times are negated on the way back, so that the least label is again the one to settle.
    latest =
        settle(
            problem,
            day,
            -timing.closes[day][Problem.DEPOT],
            (to, from, start) -> -timing.latestStart(day, from, to, -start));
    Arrays.setAll(latest, node -> -latest[node]);
  }

  /** Returns a time before which service cannot start; infinite where no road leads there. */
  public double earliestStart(int node) {
    return earliest[node];
  }

  /** Returns a time after which service cannot start; minus infinity where no road leads back. */
  public double latestStart(int node) {
    return latest[node];
  }

  private interface Extension {
    double label(int settled, int next, double label);
  }

  private static double[] settle(Problem problem, int day, double depotLabel, Extension step) {
    double[] labels = new double[problem.customers() + 1];
    Arrays.fill(labels, Double.POSITIVE_INFINITY);
    labels[0] = depotLabel;
    int[] open = problem.dueOn(day).clone();
    int settled = 0;
    for (int left = open.length; left > 0 && labels[settled] < Double.POSITIVE_INFINITY; left--) {
      int nearest = 0;
      for (int k = 0; k < left; k++) {
        labels[open[k]] = Math.min(labels[open[k]], step.label(settled, open[k], labels[settled]));
        nearest = labels[open[k]] < labels[open[nearest]] ? k : nearest;
      }
      settled = open[nearest];
      open[nearest] = open[left - 1];
    }
    return labels;
  }
}
