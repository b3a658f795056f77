package org.contdvrp.exact.slots;

import java.util.function.Supplier;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Builds slots models with rising cutoffs. A cutoff near the lower bound leaves few sets and arcs,
 * so several small models are solved much sooner than the one that holds every better plan. Each
 * also holds the best plan so far, as its hint.
 */
public final class SlotsStages implements Supplier<PlanModel> {
  /** The first cutoff lies this share above the bound of the driver sets. */
  private static final double FIRST_MARGIN = 0.005;

  /** The margin of the first model, over the bound once the spread is counted. */
  private static final double PROBE_MARGIN = 1e-4;

  /** Each stage multiplies the margin by this. */
  private static final double GROWTH = 1.7;

  /**
   * The same where sets are priced: their number grows so fast that overshooting costs the most.
   */
  private static final double PRICED_GROWTH = 1.3;

  /** Beyond this margin a cutoff prunes too little to be worth a stage. */
  private static final double LAST_MARGIN = 2;

  private final Run run;
  private final Problem problem;
  private final @Nullable SetBounds sets;
  private final double base;
  private double margin = FIRST_MARGIN;
  private boolean first = true;

  /** Bounds the driver sets. Those of many customers are priced, if their tables fit in memory. */
  public SlotsStages(Run run, boolean tablesFit) {
    this.run = run;
    problem = run.problem();
    // Unless slots is asked for by name, the sets formulation has already had its turn.
    sets =
        SetBounds.of(
            run,
            tablesFit && run.settings().formulation() != null,
            bound -> run.raiseBound(Math.min(bound, run.upperBound())));
    base = sets == null ? 0 : sets.lowerBound();
    run.raiseBound(Math.min(base, run.upperBound()));
  }

  @Override
  public PlanModel get() {
    if (sets == null) {
      return whole(problem);
    }
    double cutoff;
    double floor;
    do {
      cutoff = nextCutoff(sets.sharp() ? GROWTH : PRICED_GROWTH);
      sets.tighten(cutoff);
      floor = sets.lowerBound();
      sets.offerPlan(Math.min(cutoff, run.upperBound() * (1 - Run.OPTIMALITY_GAP / 10)));
      run.raiseBound(Math.min(floor, run.upperBound()));
    } while (floor > cutoff && cutoff < run.upperBound());
    // Where the floor is mostly the optimum, it is worth a try on its own.
    boolean probe = first && sets.sharp();
    first = false;
    return sets.prune(probe ? Math.min(cutoff, floor * (1 + PROBE_MARGIN)) : cutoff).slots();
  }

  /** Returns the model that needs no driver sets, and holds every plan. */
  public static SlotsModel whole(Problem problem) {
    return new SlotsModel(
        problem,
        ArcWindows.byReach(problem),
        (model, days, carrier) -> new PairDrivers(model, problem, days, carrier),
        Double.POSITIVE_INFINITY);
  }

  private double nextCutoff(double growth) {
    double cutoff = base * (1 + margin);
    margin *= growth;
    boolean last = margin > LAST_MARGIN || run.upperBound() <= base * (1 + margin);
    return last ? run.upperBound() : cutoff;
  }
}
