package org.contdvrp.exact.slots;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** The driver sets, arcs and slots that are left within a cutoff, with those of the best plan. */
public final class Pruning {
  /** With more coefficients than this, the sets slow the solver down more than they help it. */
  private static final long MOST_SET_TERMS = 1_000_000;

  /** Keeps a plan that costs exactly the cutoff, whatever the order of the additions. */
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final @Nullable DriverSets sets;
  private final double cutoff;
  private final List<ArcWindows> windows;
  private final int[] candidates;

  /** With no sets, only what no plan can use is left out. */
  Pruning(Run run, @Nullable DriverSets sets, double cutoff) {
    problem = run.problem();
    this.sets = sets;
    if (sets == null) {
      this.cutoff = Double.POSITIVE_INFINITY;
      windows = ArcWindows.byReach(problem);
      candidates = new int[0];
      return;
    }
    this.cutoff = cutoff;
    double kept = cutoff + ROUNDING * (1 + cutoff);
    windows =
        IntStream.range(0, problem.days())
            .mapToObj(day -> ArcWindows.bySets(problem, day, sets, kept, run::stopped))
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
    candidates =
        IntStream.concat(sets.within(kept), bestSets.values().stream().mapToInt(set -> set))
            .distinct()
            .toArray();
  }

  /** Bounds the driver sets for one cutoff. It reports nothing to the run. */
  public static Pruning within(Run run, double cutoff) {
    DriverSets sets = DriverSets.enumerate(run);
    if (sets != null) {
      sets.tighten(cutoff);
    }
    return new Pruning(run, sets, cutoff);
  }

  /** Returns the cost up to which the optimum is kept. */
  public double cutoff() {
    return cutoff;
  }

  /** Returns an objective that no plan beats; infinite where there is no plan. */
  public double lowerBound() {
    return sets == null ? 0 : sets.lowerBound();
  }

  /** Returns the arc windows of each day. */
  public List<ArcWindows> windows() {
    return windows;
  }

  /** Builds the slots model of what is left. */
  public SlotsModel slots() {
    return new SlotsModel(
        problem,
        windows,
        (model, days, carrier) ->
            sets != null && SetDrivers.estimatedTerms(problem, candidates) <= MOST_SET_TERMS
                ? new SetDrivers(model, problem, days, carrier, sets, candidates)
                : new PairDrivers(model, problem, days, carrier),
        cutoff);
  }
}
