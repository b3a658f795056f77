package org.contdvrp.exact.slots;

import java.util.function.Supplier;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.enumeration.KnownWeeks;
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

  /** Beyond this margin a cutoff prunes too little to be worth a stage. */
  private static final double LAST_MARGIN = 2;

  private final Run run;
  private final Problem problem;
  private final @Nullable DriverSets sets;
  private final double base;
  private double margin = FIRST_MARGIN;
  private boolean first = true;

  public SlotsStages(Run run) {
    this.run = run;
    problem = run.problem();
    sets = DriverSets.enumerate(run);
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
      cutoff = nextCutoff();
      sets.tighten(cutoff);
      floor = sets.lowerBound();
      KnownWeeks.offer(
          run, sets, Math.min(cutoff, run.upperBound() * (1 - Run.OPTIMALITY_GAP / 10)));
      run.raiseBound(Math.min(floor, run.upperBound()));
    } while (floor > cutoff && cutoff < run.upperBound());
    // The floor is mostly the optimum, so it is worth a try on its own.
    boolean probe = first;
    first = false;
    return new Pruning(run, sets, probe ? Math.min(cutoff, floor * (1 + PROBE_MARGIN)) : cutoff)
        .slots();
  }

  /** Returns the model that needs no driver sets, and holds every plan. */
  public static SlotsModel whole(Problem problem) {
    return new SlotsModel(
        problem,
        ArcWindows.byReach(problem),
        (model, days, carrier) -> new PairDrivers(model, problem, days, carrier),
        Double.POSITIVE_INFINITY);
  }

  private double nextCutoff() {
    double cutoff = base * (1 + margin);
    margin *= GROWTH;
    boolean last = margin > LAST_MARGIN || run.upperBound() <= base * (1 + margin);
    return last ? run.upperBound() : cutoff;
  }
}
