package org.contdvrp.model;

/** The file formats in which other solvers read a first solution of a MILP. */
public enum StartFormat {
  /** CPLEX's MIP start, which is XML. */
  CPLEX,
  /** A name and a value on each line, as Gurobi's {@code .mst} and {@code .sol} files have them. */
  GUROBI,
  /** HiGHS's solution file. */
  HIGHS,
  /** SCIP's solution file, which is the same as Gurobi's. */
  SCIP,
  /** CBC's solution file, whose lines are numbered. */
  CBC
}
