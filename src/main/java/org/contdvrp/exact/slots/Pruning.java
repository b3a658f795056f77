package org.contdvrp.exact.slots;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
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
  private final List<ArcWindows> windows;
  private final @Nullable List<CandidateSet> candidates;
  private final double cutoff;

  /** Widens the windows to hold the best plan, whose sets must be among any that are given. */
  Pruning(
      Run run, List<ArcWindows> windows, @Nullable List<CandidateSet> candidates, double cutoff) {
    problem = run.problem();
    this.windows = windows;
    this.candidates = candidates;
    this.cutoff = cutoff;
    if (candidates != null) {
      bestRoutes(run).forEach(route -> windows.get(route.day() - 1).include(route));
    }
  }

  /**
   * Bounds the driver sets for one cutoff. It reports nothing to the run.
   *
   * @param tablesFit whether the sets of many customers can be priced in the memory
   * @param onBound told of objectives that no plan beats
   */
  public static Pruning within(Run run, double cutoff, boolean tablesFit, DoubleConsumer onBound) {
    SetBounds sets = SetBounds.of(run, tablesFit, onBound);
    if (sets == null) {
      return byReach(run);
    }
    sets.tighten(cutoff);
    onBound.accept(sets.lowerBound());
    return sets.prune(cutoff);
  }

  /** Leaves out only what no plan can use. */
  static Pruning byReach(Run run) {
    return new Pruning(run, ArcWindows.byReach(run.problem()), null, Double.POSITIVE_INFINITY);
  }

  static double withRounding(double cutoff) {
    return cutoff + ROUNDING * (1 + cutoff);
  }

  static List<TimedRoute> bestRoutes(Run run) {
    Schedule best = run.best();
    return best == null ? List.of() : best.routes();
  }

  /** Returns the cost up to which the optimum is kept. */
  public double cutoff() {
    return cutoff;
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
            candidates != null && SetDrivers.estimatedTerms(problem, candidates) <= MOST_SET_TERMS
                ? new SetDrivers(model, problem, days, carrier, candidates)
                : new PairDrivers(model, problem, days, carrier),
        cutoff);
  }
}
