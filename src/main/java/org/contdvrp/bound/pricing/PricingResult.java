package org.contdvrp.bound.pricing;

import java.util.List;

/**
 * What a pricing found.
 *
 * @param columns good routes, at most one for each last customer
 * @param rate the least reduced cost per unit of weight that it saw, and at most 0
 */
public record PricingResult(List<PricedRoute> columns, double rate) {}
