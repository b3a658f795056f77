package org.contdvrp.bound.routes;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.bound.day.RouteCount;
import org.contdvrp.bound.pricing.CapacityCut;

/** Finds broken capacity cuts by growing a set from each customer along the LP's flows. */
final class Separation {
  private static final double LEAST_VIOLATION = 0.02;

  private Separation() {}

  /**
   * Returns the most broken cuts first.
   *
   * @param flows how much the LP drives between two customers, in both directions together
   */
  static List<CapacityCut> find(DayProblem day, double[][] flows, BooleanSupplier stopped) {
    Map<CapacityCut, Double> found = new LinkedHashMap<>();
    for (int seed = 1; seed <= day.size && !stopped.getAsBoolean(); seed++) {
      grow(day, flows, seed, found);
    }
    return found.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static void grow(
      DayProblem day, double[][] flows, int seed, Map<CapacityCut, Double> found) {
    BitSet sites = new BitSet();
    RouteCount count = new RouteCount(day);
    double[] links = new double[day.size + 1];
    double entries = 0;
    double worst = 0;
    CapacityCut best = null;
    for (int site = seed; site > 0; ) {
      sites.set(site);
      count.add(site);
      entries += 1 - links[site];
      // Small sets make sparse rows, so a larger one must be broken by more.
      double score = (count.routes() - entries) / Math.sqrt(count.routes());
      if (count.routes() - entries > LEAST_VIOLATION && score > worst + DayProblem.ROUNDING) {
        worst = score;
        best = new CapacityCut((BitSet) sites.clone(), count.routes());
      }
      links[site] = Double.NEGATIVE_INFINITY;
      int next = 0;
      for (int other = 1; other <= day.size; other++) {
        links[other] += flows[site][other];
        next = links[other] > links[next] ? other : next;
      }
      site = next;
    }
    if (best != null) {
      found.put(best, worst);
    }
  }
}
