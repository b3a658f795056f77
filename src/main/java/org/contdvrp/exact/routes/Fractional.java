package org.contdvrp.exact.routes;

import java.util.List;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.RoutePrices;
import org.contdvrp.exact.routes.pricing.SubsetRow;

/**
 * A solution of a subtree's linear program.
 *
 * @param shares the routes that it uses
 * @param objective what the solver says that it costs; no proof rests on it
 * @param breaksRows whether it pays a penalty for a row
 * @param prices its prices
 * @param base with these prices, each plan costs at least this plus its routes' reduced costs
 * @param chargedCuts the cuts that have a price
 */
record Fractional(
    List<Share> shares,
    double objective,
    boolean breaksRows,
    RoutePrices prices,
    double base,
    List<SubsetRow> chargedCuts) {
  /** A value this close to a whole number counts as that. */
  static final double WHOLE = 1e-6;

  /** A route, and how much of it is used. */
  record Share(RouteColumn route, double amount) {}

  /** Returns whether it is a plan. */
  boolean whole() {
    return !breaksRows && shares.stream().allMatch(share -> share.amount > 1 - WHOLE);
  }

  /** Returns how much it uses of routes that visit a customer twice. */
  double cyclicRoutes() {
    return shares.stream()
        .filter(share -> !share.route.elementary())
        .mapToDouble(Share::amount)
        .sum();
  }

  List<RouteColumn> routes() {
    return shares.stream().map(Share::route).toList();
  }

  double routeCount() {
    return shares.stream().mapToDouble(Share::amount).sum();
  }

  boolean gainsFrom(RouteColumn route) {
    return reducedCost(route) < -prices.rounding();
  }

  double reducedCost(RouteColumn route) {
    return route.cost - prices.earnings(route.stops);
  }
}
