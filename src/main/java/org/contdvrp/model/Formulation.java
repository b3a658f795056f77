package org.contdvrp.model;

/** The exact models. */
public enum Formulation {
  /** Time slots per arc and day, with no vehicle index. */
  SLOTS,
  /** Equations 1 to 19 of Nikdel and others (2025), with vehicle indices. Far slower. */
  PAPER,
  /** A partition of the customers into drivers' sets, each at the exact cost of its week. */
  SETS
}
