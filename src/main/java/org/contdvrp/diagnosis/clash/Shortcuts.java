package org.contdvrp.diagnosis.clash;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.contdvrp.model.Distances;
import org.contdvrp.problem.Problem;

/** How quick a way past other customers can be, where the triangle inequality may not hold. */
final class Shortcuts {
  /** A larger day would take too long, and any way counts as instant. */
  private static final int MOST_CUSTOMERS = 2500;

  private static final int ROADS_PER_STEP = 32;

  private final Problem problem;
  private final IntFunction<int[]> others;
  private final Map<List<Integer>, double[]> known = new HashMap<>();

  /** Allows the ways past the customers that {@code others} gives for each day. */
  Shortcuts(Problem problem, IntFunction<int[]> others) {
    this.problem = problem;
    this.others = others;
  }

  /** Returns whether no way beats the direct road. */
  static boolean ruledOut(Problem problem) {
    Distances distances = problem.instance().distances();
    return problem.travel().commonPace(0) != null
        && (distances.equals(Distances.EUCLIDEAN) || distances instanceof Distances.GreatCircle);
  }

  /** Returns a time that no way with a visit in between beats. */
  double time(int day, int from, int to, Effort effort) {
    // All ways home come from one search backwards.
    boolean home = to == 0;
    int source = home ? 0 : from;
    double[] times =
        known.computeIfAbsent(
            List.of(day, home ? -1 : source), key -> search(day, source, home, effort));
    return times[home ? from : to];
  }

  private double[] search(int day, int source, boolean backwards, Effort effort) {
    double[] detours = new double[problem.customers() + 1];
    int[] all = others.apply(day);
    if (all.length > MOST_CUSTOMERS) {
      return detours;
    }
    effort.spend((long) all.length * all.length / ROADS_PER_STEP);
    Arrays.fill(detours, Double.POSITIVE_INFINITY);
    double[] labels = detours.clone();
    int[] open = Arrays.stream(all).filter(node -> node != source).toArray();
    for (int node : open) {
      labels[node] = road(day, source, node, backwards);
    }
    for (int left = open.length; left > 0; left--) {
      int nearest = 0;
      for (int k = 1; k < left; k++) {
        nearest = labels[open[k]] < labels[open[nearest]] ? k : nearest;
      }
      int via = open[nearest];
      open[nearest] = open[left - 1];
      double leaves = labels[via] + problem.service(day, via);
      for (int node : all) {
        if (node != via) {
          detours[node] = Math.min(detours[node], leaves + road(day, via, node, backwards));
          labels[node] = Math.min(labels[node], detours[node]);
        }
      }
    }
    return detours;
  }

  private double road(int day, int near, int far, boolean backwards) {
    return problem.travel().fastest(day, backwards ? far : near, backwards ? near : far);
  }
}
