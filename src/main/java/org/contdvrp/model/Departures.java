package org.contdvrp.model;

/** When routes leave the depot. */
public enum Departures {
  /** At time 0, or as soon as the vehicle is back and loaded. */
  FIXED,
  /** At any time from then to the horizon. */
  FLEXIBLE
}
