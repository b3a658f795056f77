package org.contdvrp.exact.routes;

import java.util.List;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.RoutePrices;

/**
 * Prices, and an estimate of the bound that they prove, by the routes seen so far. Pricing looks
 * between the best such prices and the program's own, which jump about (Wentges 1997).
 */
final class PriceCentre {
  final RoutePrices prices;

  /** As {@link Fractional#base}. */
  final double base;

  private double floor;

  PriceCentre(RoutePrices prices, double base) {
    this.prices = prices;
    this.base = base;
  }

  /** Returns the prices that lie a share of the way to a solution's. */
  PriceCentre towards(Fractional solution, double share) {
    return new PriceCentre(
        prices.towards(solution.prices(), share), base + share * (solution.base() - base));
  }

  void see(List<RouteColumn> routes) {
    for (RouteColumn route : routes) {
      floor = Math.min(floor, route.cost - prices.earnings(route.stops));
    }
  }

  /** Returns the bound for plans of so many routes, if no other route were cheaper. */
  double estimate(double routes) {
    return base + routes * floor;
  }
}
