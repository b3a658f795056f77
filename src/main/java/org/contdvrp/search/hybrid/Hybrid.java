package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.model.Plan;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.moves.MoveCounters;
import org.jspecify.annotations.Nullable;

/** The default search: annealed ruin-and-recreate on driver-weeks, and their recombination. */
public final class Hybrid {
  private static final Coverage COVERAGE =
      new Coverage("the hybrid search", Feature.PUBLISHED, "leave it out");

  private Hybrid() {}

  /**
   * Offers plans to the run until the budget is spent.
   *
   * @throws InputException where the instance has rules that it does not cover
   */
  public static void run(Run run, Budget budget) {
    run(run, budget, run.settings().initialPlan() != null);
  }

  /**
   * The same, for an initial plan that was found in haste. Where there are restarts, even the first
   * begins from nothing, and the plan is only crossed with their results.
   */
  public static void runAfresh(Run run, Budget budget) {
    run(run, budget, false);
  }

  private static void run(Run run, Budget budget, boolean warm) {
    COVERAGE.require(run.problem());
    PreviousPlan previous = new PreviousPlan(run.problem(), run.settings());
    MoveCounters counters = new MoveCounters();
    Plan initial = run.settings().initialPlan();
    if (initial != null) {
      // Its times may have moved with the traffic, so any plan that weighs them ranks above it.
      run.offer(initial, previous.keepTimes() ? Integer.MAX_VALUE : 0);
    }
    SearchClock clock = new SearchClock(run, budget);
    search(new HybridRun(run, clock, HybridParameters.DEFAULTS, previous, counters), initial, warm);
    if (Boolean.getBoolean("contdvrp.moves")) {
      counters.lines().forEach(run::note);
    }
  }

  private static void search(HybridRun hybrid, @Nullable Plan initial, boolean warm) {
    Problem problem = hybrid.problem();
    boolean small = hybrid.parameters().searchesWhole(problem);
    Decomposition parts = new Decomposition(hybrid);
    Construction construction = new Construction(hybrid, initial);
    List<WeekSnapshot> weeks = small ? construction.asWhole() : construction.inParts(parts);
    hybrid.offer(weeks);

    int vehicles = problem.driver().count();
    boolean reduced = Feature.FLEET_OBJECTIVE.usedBy(problem) && WeekSnapshot.feasible(weeks);
    if (reduced) {
      weeks = new FleetReduction(hybrid, construction.data()).run(weeks);
      vehicles = Math.min(vehicles, weeks.size());
    }

    if (small) {
      new RestartLoop(hybrid, new Subproblem(construction.data(), weeks, vehicles))
          .run(reduced || warm);
    } else {
      new DecomposedSearch(hybrid, parts).run(weeks, vehicles);
    }
  }
}
