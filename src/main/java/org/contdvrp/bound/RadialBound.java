package org.contdvrp.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.contdvrp.bound.day.DayBound;
import org.contdvrp.bound.day.DayProblem;

/**
 * A route costs at least the round trip to each of its customers, and so at least their mean by
 * load (Haimovich and Rinnooy Kan). This is the strong bound where routes are many.
 */
final class RadialBound implements DayBound {
  private final DayProblem day;
  private final BooleanSupplier stopped;
  private double bound;

  RadialBound(DayProblem day, BooleanSupplier stopped) {
    this.day = day;
    this.stopped = stopped;
  }

  @Override
  public boolean step() {
    double[] out = cheapestPaths(true);
    double[] back = cheapestPaths(false);
    double shares = 0;
    double farthest = 0;
    for (int site = 1; site <= day.size; site++) {
      double trip = out[site] + back[site];
      double share =
          trip == Double.POSITIVE_INFINITY ? trip : trip * day.demand(site) / day.capacity;
      shares += Math.min(share, day.carrierPrice(site));
      farthest = Math.max(farthest, Math.min(trip, day.carrierPrice(site)));
    }
    bound = Math.max(shares, farthest);
    return false;
  }

  @Override
  public double bound() {
    return bound;
  }

  /** Dijkstra's method. Where it is stopped, the sites that are left get the last cost settled. */
  private double[] cheapestPaths(boolean outwards) {
    double[] costs = new double[day.size + 1];
    Arrays.setAll(costs, site -> site == 0 ? 0 : cost(0, site, outwards));
    if (day.obeysTriangleInequality()) {
      return costs;
    }
    int[] open = day.customers().toArray();
    int settled = 0;
    int left = open.length;
    for (; left > 0 && !stopped.getAsBoolean(); left--) {
      int nearest = 0;
      for (int k = 0; k < left; k++) {
        costs[open[k]] =
            Math.min(costs[open[k]], costs[settled] + cost(settled, open[k], outwards));
        nearest = costs[open[k]] < costs[open[nearest]] ? k : nearest;
      }
      settled = open[nearest];
      open[nearest] = open[left - 1];
    }
    for (int k = 0; k < left; k++) {
      costs[open[k]] = costs[settled];
    }
    return costs;
  }

  private double cost(int near, int far, boolean outwards) {
    return outwards ? day.leastCost(near, far) : day.leastCost(far, near);
  }
}
