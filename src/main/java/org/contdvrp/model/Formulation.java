package org.contdvrp.model;

/** The exact models. */
public enum Formulation {
  /** Time slots per arc and day, with no vehicle index. */
  SLOTS
}
