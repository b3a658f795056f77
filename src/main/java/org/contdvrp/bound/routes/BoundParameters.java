package org.contdvrp.bound.routes;

/**
 * The tuning of the bounds. No value can make a bound invalid.
 *
 * @param largestRouted the most visits in a day for which routes are priced
 * @param treeSteps the subgradient steps on the spanning trees
 * @param ascentSteps the subgradient steps on the customers' prices, before the first LP
 * @param successors the nearest customers that quick pricing tries next
 * @param firstMemory the neighbours that an ng-route remembers at first
 * @param lastMemory the same in the end
 * @param smoothing the weight of the best prices so far against the LP's
 * @param cutsPerRound the most cuts added at once
 * @param columnsPerCustomer the LP is thinned out above this many routes per customer
 * @param firstSlack the share of the bound that exact pricing at first gives up to save labels
 * @param departureSteps the spans into which unknown departure times are split
 * @param mostLabels the most labels in one exact pricing
 */
public record BoundParameters(
    int largestRouted,
    int treeSteps,
    int ascentSteps,
    int successors,
    int firstMemory,
    int lastMemory,
    double smoothing,
    int cutsPerRound,
    int columnsPerCustomer,
    double firstSlack,
    int departureSteps,
    int mostLabels) {
  public static final BoundParameters DEFAULTS =
      new BoundParameters(1200, 60, 100, 8, 4, 12, 0.5, 30, 12, 0.008, 100, 8_000_000);

  public BoundParameters withAtMostLabels(long labels) {
    return new BoundParameters(
        largestRouted,
        treeSteps,
        ascentSteps,
        successors,
        firstMemory,
        lastMemory,
        smoothing,
        cutsPerRound,
        columnsPerCustomer,
        firstSlack,
        departureSteps,
        (int) Math.min(labels, mostLabels));
  }
}
