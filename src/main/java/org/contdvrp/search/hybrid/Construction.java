package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.Bisection;
import org.contdvrp.search.hybrid.data.InitialWeeks;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * Builds the first weeks: what is left of an earlier plan, and greedy insertion under hard rules.
 */
final class Construction {
  private static final int MENDING_PER_SERIES = 5;

  /** Rounds that keep more than this share of the excess vehicles are left to the annealing. */
  private static final double SLOWEST_SHRINKING = 0.8;

  private final HybridRun hybrid;
  private final Problem problem;
  private final List<Bisection.Part> units;
  private final int fleet;
  private @Nullable SearchData data;

  Construction(HybridRun hybrid, @Nullable Plan initial) {
    this.hybrid = hybrid;
    problem = hybrid.problem();
    units = new InitialWeeks(problem, hybrid.previous(), initial).units();
    fleet = problem.driver().count();
  }

  /** Returns the data of the whole problem, which a search by parts may never need. */
  SearchData data() {
    if (data == null) {
      data = new SearchData(problem, hybrid.previous());
    }
    return data;
  }

  List<WeekSnapshot> asWhole() {
    List<WeekSnapshot> known = units.stream().flatMap(unit -> unit.weeks().stream()).toList();
    List<WeekSnapshot> weeks = build(new Subproblem(data(), known, fleet), hybrid.seed());
    return Feature.FLEET_OBJECTIVE.usedBy(problem) && !WeekSnapshot.feasible(weeks)
        ? build(new Subproblem(data(), known, Rules.UNLIMITED), hybrid.seed())
        : weeks;
  }

  /** Builds each part with any number of vehicles, and then shrinks the whole to the fleet. */
  List<WeekSnapshot> inParts(Decomposition parts) {
    // Where vehicles may run out, those who cannot go to the carrier have them first.
    boolean scarce = fleet < problem.seriesCount();
    List<WeekSnapshot> weeks =
        parts.first(scarce ? units.stream().map(this::deferred).toList() : units, this::build);
    int excess = WeekSnapshot.vehicles(weeks) - fleet;
    boolean again = scarce && (excess > 0 || weeks.stream().anyMatch(WeekSnapshot::outsourced));
    while (again && !hybrid.run().cancelled()) {
      weeks = parts.round(weeks, fleet, Integer.MAX_VALUE, this::refit);
      int left = WeekSnapshot.vehicles(weeks) - fleet;
      again = left > 0 && left <= SLOWEST_SHRINKING * excess;
      excess = left;
    }
    // The room that is missing in one part may be spread over the others.
    List<WeekSnapshot> squeezed =
        excess > 0 ? complete(new Subproblem(data(), weeks, fleet), hybrid.seed(), 0) : weeks;
    return WeekSnapshot.feasible(squeezed) ? squeezed : weeks;
  }

  private Bisection.Part deferred(Bisection.Part unit) {
    int series = unit.series()[0];
    double price = problem.carrierCost(series);
    return unit.weeks().isEmpty() && Double.isFinite(price)
        ? new Bisection.Part(List.of(WeekSnapshot.outsourced(series, price, 0)), unit.series())
        : unit;
  }

  /** Fills a part's vehicles, and leaves its weeks as they are where those are too few. */
  private List<WeekSnapshot> refit(Subproblem part, long seed) {
    List<WeekSnapshot> weeks = build(part.startingFrom(WeekSnapshot.driven(part.weeks())), seed);
    return WeekSnapshot.feasible(weeks) ? weeks : part.weeks();
  }

  /** Completes the given weeks, and starts over where they cannot be mended. */
  private List<WeekSnapshot> build(Subproblem part, long seed) {
    int mending = MENDING_PER_SERIES * part.data().seriesCount;
    List<WeekSnapshot> weeks = complete(part, seed, mending);
    return WeekSnapshot.feasible(weeks)
        ? weeks
        : complete(part.startingFrom(WeekSnapshot.emptied(part.weeks())), seed, mending);
  }

  private List<WeekSnapshot> complete(Subproblem part, long seed, int mending) {
    Annealer annealer = hybrid.annealer(part, seed, true);
    annealer.mend(mending, 0);
    return WeekSnapshot.withoutPenalties(annealer.bestOrCurrent());
  }
}
