package org.contdvrp.model;

/** The heuristics. */
public enum Algorithm {
  /** The template search of Nikdel and others (2025). */
  THLNS
}
