package org.contdvrp.exact.routes;

import java.util.Set;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** The sets formulation for one day, where a driver's set is a route: branch-cut-and-price. */
public final class RoutesProver {
  public static final Coverage COVERAGE =
      new Coverage(
          "the sets model of one day",
          Set.of(
              Feature.FLEXIBLE_DEPARTURES,
              Feature.TIME_WINDOWS,
              Feature.DURATION_LIMIT,
              Feature.DISTANCE_OBJECTIVE,
              Feature.COST_OBJECTIVE,
              Feature.FLEET_OBJECTIVE),
          "use --formulation slots");

  /** The tables of arcs grow with the square of this, and no bound comes in time near it. */
  private static final int MOST_CUSTOMERS = 1000;

  private RoutesProver() {}

  /** Returns whether the problem has one day, and rules and a size that this method takes. */
  public static boolean suits(Problem problem) {
    return problem.days() == 1 && problem.customers() <= MOST_CUSTOMERS && COVERAGE.covers(problem);
  }

  /**
   * Reports plans, bounds and proofs to a run whose problem it {@link #suits}. For vehicles, then
   * distance, the caller must hand it one fleet at a time with the objective distance.
   *
   * @return why it ended, if neither a proof, the caller nor the clock ended it
   */
  public static StoppedBy run(Run run, Backend backend) {
    return run(run, backend, RoutesParameters.STANDARD);
  }

  static StoppedBy run(Run run, Backend backend, RoutesParameters parameters) {
    run.phase("sets");
    try {
      if (new BranchCutAndPrice(run, backend, parameters).prove() && run.best() == null) {
        run.proveInfeasible("no plan keeps every rule");
      }
      return StoppedBy.COMPLETED;
    } catch (WorkGuard.Halt halt) {
      return halt.outOfMemory() ? StoppedBy.MEMORY_LIMIT : StoppedBy.TIME_LIMIT;
    }
  }
}
