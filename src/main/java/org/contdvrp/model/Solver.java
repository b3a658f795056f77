package org.contdvrp.model;

/** The OR-Tools back ends. */
public enum Solver {
  /** CP-SAT, with times on a fine grid. */
  CPSAT
}
