package org.contdvrp.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.DayBound;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.bound.day.Ranks;
import org.contdvrp.model.Distances;

/**
 * Without the depot, k routes are a spanning forest of k trees, and 2k edges join them to it. Each
 * step finds the cheapest such graph over all k, and then moves penalties on the customers towards
 * two edges each (Held and Karp). It needs memory only in proportion to the customers.
 */
final class TreeBound implements DayBound {
  private static final int STEPS = 60;
  private static final double FIRST_STRIDE = 0.4;
  private static final double LAST_STRIDE = 0.01;

  private final DayProblem day;

  private final BooleanSupplier stopped;
  private final boolean symmetric;
  private final double[] penalties;
  private final double[] edgeCosts;
  private final int[] parents;
  private double meanEdge;
  private int done;
  private double bound;

  TreeBound(DayProblem day, BooleanSupplier stopped) {
    this.day = day;

    this.stopped = stopped;
    symmetric =
        !(day.problem.instance().distances() instanceof Distances.Explicit)
            && day.problem.travel().commonPace(day.index) != null;
    penalties = new double[day.size + 1];
    edgeCosts = new double[day.size + 1];
    parents = new int[day.size + 1];
  }

  /** A forest spans every customer, so none may go to a carrier. */
  static boolean covers(DayProblem day) {
    return day.customers().allMatch(site -> day.carrierPrice(site) == Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean step() {
    if (!span()) {
      return false;
    }
    int[] edges = rising(2, site -> edgeCosts[site]);
    int[] firsts = rising(1, this::leaving);
    int[] lasts = rising(1, this::returning);
    double[] forests = new double[day.size];
    for (int k = 0; k < edges.length; k++) {
      forests[k + 1] = forests[k] + edgeCosts[edges[k]];
    }
    int fewest = day.fewestRoutes();
    int routes = 0;
    double least = Double.POSITIVE_INFINITY;
    double ends = 0;
    for (int k = 1; k <= day.mostRoutes(); k++) {
      ends += leaving(firsts[k - 1]) + returning(lasts[k - 1]);
      if (k >= fewest && ends + forests[day.size - k] < least) {
        least = ends + forests[day.size - k];
        routes = k;
      }
    }
    if (routes == 0) {
      return false;
    }
    bound = Math.max(bound, least - 2 * Arrays.stream(penalties).sum());
    if (done == 0) {
      meanEdge = forests[day.size - routes] / Math.max(1, day.size - routes);
    }
    int[] degrees = new int[day.size + 1];
    for (int k = 0; k < routes; k++) {
      degrees[firsts[k]]++;
      degrees[lasts[k]]++;
    }
    for (int k = 0; k < day.size - routes; k++) {
      degrees[edges[k]]++;
      degrees[parents[edges[k]]]++;
    }
    double stride =
        meanEdge * FIRST_STRIDE * Math.pow(LAST_STRIDE / FIRST_STRIDE, (double) done / STEPS);
    day.customers().forEach(site -> penalties[site] += stride * (degrees[site] - 2));
    return ++done < STEPS;
  }

  @Override
  public double bound() {
    return bound;
  }

  /** Prim's method from site 1; returns false where it was stopped. */
  private boolean span() {
    Arrays.fill(edgeCosts, Double.POSITIVE_INFINITY);
    int[] open = IntStream.rangeClosed(2, day.size).toArray();
    int joined = 1;
    for (int left = open.length; left > 0; left--) {
      if (stopped.getAsBoolean()) {
        return false;
      }
      int nearest = 0;
      for (int k = 0; k < left; k++) {
        int site = open[k];
        double cost = day.leastCost(joined, site);
        cost =
            (symmetric ? cost : Math.min(cost, day.leastCost(site, joined)))
                + penalties[joined]
                + penalties[site];
        if (cost < edgeCosts[site]) {
          edgeCosts[site] = cost;
          parents[site] = joined;
        }
        nearest = edgeCosts[site] < edgeCosts[open[nearest]] ? k : nearest;
      }
      joined = open[nearest];
      open[nearest] = open[left - 1];
    }
    return true;
  }

  private double leaving(int site) {
    return day.leastCost(0, site) + penalties[site];
  }

  private double returning(int site) {
    return day.leastCost(site, 0) + penalties[site];
  }

  private int[] rising(int firstSite, IntToDoubleFunction cost) {
    return Ranks.rising(IntStream.rangeClosed(firstSite, day.size), cost);
  }
}
