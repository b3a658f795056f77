package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/** Builds first weeks by greedy insertion under hard rules. */
final class Construction {
  private static final int MENDING_PER_CUSTOMER = 5;

  private Construction() {}

  /** Completes a district's weeks under hard rules, and starts over where they cannot be mended. */
  static List<WeekSnapshot> weeks(Subproblem district, HybridParameters parameters, long seed) {
    int mending = MENDING_PER_CUSTOMER * district.terrain().seriesCount;
    List<WeekSnapshot> weeks = completed(district, parameters, seed, mending);
    return WeekSnapshot.feasible(weeks)
        ? weeks
        : completed(
            district.startingFrom(WeekSnapshot.emptied(district.weeks())),
            parameters,
            seed,
            mending);
  }

  /** Inserts the customers whom the weeks leave out, and mends for some iterations if need be. */
  static List<WeekSnapshot> completed(
      Subproblem district, HybridParameters parameters, long seed, int mending) {
    Annealer annealer = new Annealer(district, parameters, new WeekPool(0, 0), seed);
    annealer.harden();
    annealer.complete();
    annealer.mend(mending, 0);
    return annealer.best().stream().map(WeekSnapshot::withoutPenalties).toList();
  }
}
