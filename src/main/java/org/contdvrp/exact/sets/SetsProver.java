package org.contdvrp.exact.sets;

import java.util.Set;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WorkGuard;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;

/**
 * The sets formulation: a partition of the customers into drivers' sets, each at its exact cost.
 */
public final class SetsProver {
  /** A set is one {@code long}. */
  public static final int MOST_CUSTOMERS = Members.MOST;

  public static final Coverage COVERAGE =
      new Coverage(
          "the sets model",
          Set.of(
              Feature.FIXED_DRIVERS,
              Feature.TIME_WINDOWS,
              Feature.DURATION_LIMIT,
              Feature.DISTANCE_OBJECTIVE,
              Feature.COST_OBJECTIVE),
          "use --formulation slots");

  private SetsProver() {}

  /** How far the work came. */
  public enum Reached {
    /** No plan beats the run's best; where the run has none, there is none. */
    EXHAUSTED,
    /** The run was stopped, or closed by another bound. */
    STOPPED,
    /** The tables or the list of sets would not fit. */
    OUT_OF_MEMORY
  }

  /** Reports plans and bounds to the run. */
  public static Reached run(Run run, Backend backend) {
    return run(run, backend, SetsParameters.STANDARD);
  }

  static Reached run(Run run, Backend backend, SetsParameters parameters) {
    run.phase("sets");
    try {
      new BranchAndPrice(run, backend, parameters).prove();
      return Reached.EXHAUSTED;
    } catch (WorkGuard.Halt halt) {
      return halt.outOfMemory() ? Reached.OUT_OF_MEMORY : Reached.STOPPED;
    } catch (OutOfMemoryError full) {
      // Others may share the heap. All that was built here is garbage now, so the run can go on.
      return Reached.OUT_OF_MEMORY;
    }
  }
}
