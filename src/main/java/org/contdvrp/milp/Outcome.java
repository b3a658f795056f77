package org.contdvrp.milp;

/**
 * How a {@link Job} ended. Solutions and bounds have gone to its listeners.
 *
 * @param ending why it ended
 * @param hintTaken whether the hint became the solver's first solution
 */
public record Outcome(Ending ending, boolean hintTaken) {
  /** Why a job ended. */
  public enum Ending {
    /** The last solution is within the gap of the bound. */
    OPTIMAL,
    /** The model has no solution. */
    INFEASIBLE,
    /** A limit or the caller ended it. */
    STOPPED
  }
}
