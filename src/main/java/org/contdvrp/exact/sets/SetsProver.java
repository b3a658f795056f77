package org.contdvrp.exact.sets;

import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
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
      new Coverage("the sets model", Feature.PUBLISHED, "use --formulation slots");

  private SetsProver() {}

  /** How far the work came. */
  public enum Reached {
    /** No plan beats the run's best; where the run has none, there is none. */
    EXHAUSTED,
    /** The run was stopped or closed by another bound, or rounding left the proof open. */
    STOPPED,
    /** The tables or the list of sets would not fit. */
    OUT_OF_MEMORY
  }

  /** Reports plans and bounds to the run. */
  public static Reached run(Run run) {
    return run(run, SetsParameters.STANDARD);
  }

  static Reached run(Run run, SetsParameters parameters) {
    run.phase("sets");
    try {
      if (new BranchAndPrice(run, parameters).prove() && !run.closed()) {
        run.note(
            "rounding leaves the proof open: a plan as good as the lower bound may exist, but no departures were found for it that pass the check");
        return Reached.STOPPED;
      }
      return Reached.EXHAUSTED;
    } catch (WorkGuard.Halt halt) {
      return halt.outOfMemory() ? Reached.OUT_OF_MEMORY : Reached.STOPPED;
    } catch (OutOfMemoryError full) {
      // Others may share the heap. All that was built here is garbage now, so the run can go on.
      return Reached.OUT_OF_MEMORY;
    }
  }
}
