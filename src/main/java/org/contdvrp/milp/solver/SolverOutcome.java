package org.contdvrp.milp.solver;

/**
 * How a {@link SolverJob} ended. Solutions and bounds have gone to its listeners.
 *
 * @param ending why it ended
 * @param hintTaken whether the hint became the solver's first solution
 * @param withheld a bound that a solver claimed and that was not passed on, as it is no proof:
 *     infinite for "no solution", and minus infinity for no claim
 */
public record SolverOutcome(Ending ending, boolean hintTaken, double withheld) {
  /** An outcome with nothing withheld. */
  public SolverOutcome(Ending ending, boolean hintTaken) {
    this(ending, hintTaken, Double.NEGATIVE_INFINITY);
  }

  /** Why a job ended. */
  public enum Ending {
    /** The last solution is within the gap of the bound. */
    OPTIMAL,
    /** The model has no solution. */
    INFEASIBLE,
    /** A limit or the caller ended it. */
    STOPPED,
    /** The solver gave up. */
    FAILED
  }
}
