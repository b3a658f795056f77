package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.contdvrp.bound.day.DayProblem;

/**
 * Lagrangian multipliers for a day. Any values of the right sign give a bound, so nothing rests on
 * the accuracy of the LP that proposed them. Immutable.
 */
public final class Prices {
  private final Network network;
  private final double[] visits;
  private final Map<CapacityCut, Double> cuts = new LinkedHashMap<>();
  private final double fleet;

  /**
   * Takes a price for each visit, for entering each cut and for a route; a wrong sign becomes 0.
   */
  public Prices(Network network, double[] visits, Map<CapacityCut, Double> cuts, double fleet) {
    this.network = network;
    this.visits = visits;
    this.fleet = Math.min(0, fleet);
    cuts.forEach(
        (cut, price) -> {
          if (price > 0) {
            this.cuts.put(cut, price);
          }
        });
  }

  public double visit(int site) {
    return visits[site];
  }

  public boolean uses(CapacityCut cut) {
    return cuts.containsKey(cut);
  }

  /** Returns the prices that lie a share of the way to others. */
  public Prices towards(Prices other, double share) {
    double[] mixed = new double[visits.length];
    Arrays.setAll(mixed, site -> (1 - share) * visits[site] + share * other.visits[site]);
    Map<CapacityCut, Double> both = new LinkedHashMap<>();
    cuts.forEach((cut, price) -> both.put(cut, (1 - share) * price));
    other.cuts.forEach((cut, price) -> both.merge(cut, share * price, Double::sum));
    return new Prices(network, mixed, both, (1 - share) * fleet + share * other.fleet);
  }

  /** Returns these prices with an amount per unit of weight added to each visit. */
  public Prices shifted(double perWeight) {
    double[] moved = new double[visits.length];
    Arrays.setAll(moved, site -> visits[site] + perWeight * network.weights[site]);
    return new Prices(network, moved, cuts, fleet);
  }

  /**
   * Returns the bound that holds if no route has a negative reduced cost, less a margin for
   * rounding.
   */
  public double value() {
    DayProblem day = network.day;
    double value = fleet * day.mostRoutes();
    double magnitude = -value;
    double[] earned = visits.clone();
    for (Map.Entry<CapacityCut, Double> entry : cuts.entrySet()) {
      BitSet sites = entry.getKey().sites();
      value += entry.getValue() * entry.getKey().routes();
      magnitude += entry.getValue() * sites.cardinality();
      sites.stream().forEach(site -> earned[site] += entry.getValue());
    }
    for (int site = 1; site <= day.size; site++) {
      value += visits[site] + Math.min(0, day.carrierPrice(site) - earned[site]);
      magnitude += Math.abs(visits[site]);
    }
    return value - DayProblem.ROUNDING * magnitude;
  }

  /** Returns each arc's least cost, less the prices that it earns. */
  double[][] reducedArcs() {
    double[] earned = visits.clone();
    cuts.forEach((cut, price) -> cut.sites().stream().forEach(site -> earned[site] += price));
    double[][] arcs = new double[earned.length][earned.length];
    for (int from = 0; from < arcs.length; from++) {
      double start = from == 0 ? -fleet - network.timing.departureGain : 0;
      for (int to = 0; to < arcs.length; to++) {
        arcs[from][to] = network.costs[from][to] + start - earned[to];
      }
    }
    for (Map.Entry<CapacityCut, Double> entry : cuts.entrySet()) {
      int[] inside = entry.getKey().sites().stream().toArray();
      double price = entry.getValue();
      for (int from : inside) {
        for (int to : inside) {
          arcs[from][to] += price;
        }
      }
    }
    return arcs;
  }

  public double reducedCost(PricedRoute column) {
    double cost = column.cost - fleet;
    for (int site : column.stops) {
      cost -= visits[site];
    }
    for (Map.Entry<CapacityCut, Double> entry : cuts.entrySet()) {
      cost -= entry.getValue() * entry.getKey().entries(column.stops);
    }
    return cost;
  }
}
