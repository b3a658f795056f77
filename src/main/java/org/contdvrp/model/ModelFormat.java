package org.contdvrp.model;

/** The file formats in which other solvers read a MILP. */
public enum ModelFormat {
  /** The CPLEX LP format, which people can read too. */
  LP,
  /** The free MPS format. */
  MPS
}
