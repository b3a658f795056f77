package org.contdvrp.exact.routes;

import org.contdvrp.exact.weeks.day.WorkGuard;

/**
 * The sizes at which the method changes its way. Tests vary them to reach every way.
 *
 * @param neighbours the first size of an ng-neighbourhood
 * @param poorRounds the root is split after this many rounds of cuts that gain little
 * @param widestGap routes are listed only within a gap of this share of the bound
 * @param listingLabels the labels that a listing may take at first
 * @param solverRoutes up to this many listed routes go to the solver
 * @param bytes the most memory for labels
 */
record RoutesParameters(
    int neighbours,
    int poorRounds,
    double widestGap,
    long listingLabels,
    int solverRoutes,
    long bytes) {
  static final RoutesParameters STANDARD =
      new RoutesParameters(7, 3, 0.05, 100_000, 300, WorkGuard.MOST_BYTES);
}
