package org.contdvrp.search.hybrid;

import java.util.List;

/** Builds first weeks by greedy insertion under hard rules. */
final class Construction {
  private static final int MENDING_PER_CUSTOMER = 5;

  private Construction() {}

  /** Completes a district's weeks under hard rules, and starts over where they cannot be mended. */
  static List<DriverWeek> weeks(District district, HybridParameters parameters, long seed) {
    int mending = MENDING_PER_CUSTOMER * district.terrain().customers;
    List<DriverWeek> weeks = completed(district, parameters, seed, mending);
    return DriverWeek.feasible(weeks)
        ? weeks
        : completed(
            district.startingFrom(DriverWeek.emptied(district.weeks())), parameters, seed, mending);
  }

  /** Inserts the customers whom the weeks leave out, and mends for some iterations if need be. */
  static List<DriverWeek> completed(
      District district, HybridParameters parameters, long seed, int mending) {
    Annealer annealer = new Annealer(district, parameters, new WeekPool(0, 0), seed);
    annealer.harden();
    annealer.complete();
    annealer.mend(mending, 0);
    return annealer.best().stream().map(DriverWeek::withoutPenalties).toList();
  }
}
