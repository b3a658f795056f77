package org.contdvrp.exact.slots;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.enumeration.KnownWeeks;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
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

  /** With more coefficients than this, the sets slow the solver down more than they help it. */
  private static final long MOST_SET_TERMS = 1_000_000;

  /** Keeps a plan that costs exactly the cutoff, whatever the order of the additions. */
  private static final double ROUNDING = 1e-9;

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
    return pruned(sets, probe ? Math.min(cutoff, floor * (1 + PROBE_MARGIN)) : cutoff);
  }

  /** Returns the model that needs no driver sets, and holds every plan. */
  public static SlotsModel whole(Problem problem) {
    return new SlotsModel(
        problem,
        IntStream.range(0, problem.days()).mapToObj(d -> ArcWindows.byReach(problem, d)).toList(),
        (model, days, carrier) -> new PairDrivers(model, problem, days, carrier),
        Double.POSITIVE_INFINITY);
  }

  private double nextCutoff() {
    double cutoff = base * (1 + margin);
    margin *= GROWTH;
    boolean last = margin > LAST_MARGIN || run.upperBound() <= base * (1 + margin);
    return last ? run.upperBound() : cutoff;
  }

  private SlotsModel pruned(DriverSets bounds, double cutoff) {
    double kept = cutoff + ROUNDING * (1 + cutoff);
    List<ArcWindows> windows =
        IntStream.range(0, problem.days())
            .mapToObj(day -> ArcWindows.bySets(problem, day, bounds, kept, run::stopped))
            .toList();
    Schedule best = run.best();
    Map<Integer, Integer> bestSets = new TreeMap<>();
    for (TimedRoute route : best == null ? List.<TimedRoute>of() : best.routes()) {
      windows.get(route.day() - 1).include(route);
      for (TimedStop stop : route.stops()) {
        bestSets.merge(
            route.driver(), DriverSets.of(problem.node(stop.customer())), (a, b) -> a | b);
      }
    }
    int[] candidates =
        IntStream.concat(bounds.within(kept), bestSets.values().stream().mapToInt(set -> set))
            .distinct()
            .toArray();
    return new SlotsModel(
        problem,
        windows,
        (model, days, carrier) ->
            SetDrivers.estimatedTerms(problem, candidates) <= MOST_SET_TERMS
                ? new SetDrivers(model, problem, days, carrier, bounds, candidates)
                : new PairDrivers(model, problem, days, carrier),
        cutoff);
  }
}
