package org.contdvrp.model;

/** The heuristics. */
public enum Algorithm {
  /** Ruin-and-recreate on whole weeks of drivers, which covers every rule. */
  HYBRID,
  /** The template search of Nikdel and others (2025), THLNS. */
  THLNS,
  /** The template search of Kovacs and others (2014), TALNS. */
  TALNS
}
