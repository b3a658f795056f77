package org.contdvrp.bound.routes;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.Ranks;
import org.contdvrp.bound.pricing.Network;
import org.contdvrp.bound.pricing.NgMemory;
import org.contdvrp.bound.pricing.PricedRoute;
import org.contdvrp.bound.pricing.Prices;
import org.contdvrp.bound.pricing.PricingResult;
import org.contdvrp.bound.pricing.QuickPricing;

/**
 * Subgradient steps towards good prices, with no LP. Each customer takes its share, by weight, of
 * the best route that calls on it, and a customer that these routes cover too often gets cheaper
 * (Christofides, Mingozzi and Toth).
 */
final class Subgradient {
  private static final double FIRST_STRIDE = 0.2;
  private static final double LAST_STRIDE = 0.004;
  private static final double MOMENTUM = 0.6;

  private final Network network;
  private final int steps;
  private final double[] multipliers;
  private final double[] direction;
  private final double scale;
  private final QuickPricing pricing;
  private final Set<PricedRoute> columns = new LinkedHashSet<>();
  private Prices best;
  private int done;

  Subgradient(Network network, QuickPricing pricing, int steps) {
    this.pricing = pricing;
    this.network = network;
    this.steps = steps;
    multipliers = new double[network.size + 1];
    direction = new double[network.size + 1];
    for (int site = 1; site <= network.size; site++) {
      double[] from = network.costs[site];
      double share = (network.costs[0][site] + from[0]) * network.weights[site] / network.room;
      double guess =
          Math.min(network.day.carrierPrice(site), Arrays.stream(from).min().orElseThrow() + share);
      multipliers[site] = Double.isFinite(guess) ? guess : 0;
    }
    scale = Arrays.stream(multipliers).sum() / network.size;
    best = new Prices(network, new double[network.size + 1], Map.of(), 0);
  }

  /** Returns the prices that promised most. */
  Prices best() {
    return best;
  }

  /** Returns the routes of the second half of the steps. */
  List<PricedRoute> columns() {
    return List.copyOf(columns);
  }

  /** Takes a step, and returns whether any are left. */
  boolean step(NgMemory memory) {
    Prices prices = new Prices(network, multipliers.clone(), Map.of(), 0);
    PricingResult priced = pricing.price(prices, memory);
    Prices shifted = prices.shifted(priced.rate());
    best = shifted.value() > best.value() ? shifted : best;
    if (2 * done >= steps) {
      columns.addAll(priced.columns());
    }
    move(prices, priced.columns());
    return ++done < steps;
  }

  private void move(Prices prices, List<PricedRoute> routes) {
    double[] rates =
        routes.stream().mapToDouble(column -> prices.reducedCost(column) / column.weight).toArray();
    double[] cover = new double[network.size + 1];
    boolean[] served = new boolean[network.size + 1];
    for (int c : Ranks.rising(IntStream.range(0, rates.length), column -> rates[column])) {
      PricedRoute column = routes.get(c);
      double share = 0;
      for (int site : column.stops) {
        share += served[site] ? 0 : (double) network.weights[site] / column.weight;
        served[site] = true;
      }
      for (int site : column.stops) {
        cover[site] += share;
      }
    }
    double squares = 0;
    for (int site = 1; site <= network.size; site++) {
      direction[site] = MOMENTUM * direction[site] + 1 - cover[site];
      squares += direction[site] * direction[site];
    }
    double stride =
        scale * FIRST_STRIDE * Math.pow(LAST_STRIDE / FIRST_STRIDE, (double) done / steps);
    double rate = Arrays.stream(rates).min().orElse(0);
    for (int site = 1; site <= network.size; site++) {
      double move = squares > 0 ? stride * direction[site] / Math.sqrt(squares / network.size) : 0;
      multipliers[site] =
          Math.min(
              network.day.carrierPrice(site),
              multipliers[site] + move + rate * network.weights[site]);
    }
  }
}
