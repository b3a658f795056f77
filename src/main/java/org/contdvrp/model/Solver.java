package org.contdvrp.model;

/** The OR-Tools back ends. */
public enum Solver {
  /** CP-SAT, with times on a fine grid. */
  CPSAT,
  /** SCIP, by branch and cut in floating point, on one thread. */
  SCIP
}
