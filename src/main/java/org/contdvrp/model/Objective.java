package org.contdvrp.model;

/** What a plan should keep low. */
public enum Objective {
  /** Time spent driving. */
  TRAVEL,
  /** Time spent driving, serving, waiting and loading. */
  DURATION,
  /** Distance driven. */
  DISTANCE,
  /** Vehicle, distance and carrier costs. Only this objective gives customers to a carrier. */
  COST,
  /** The number of vehicles and, among plans with equally few, the distance. */
  VEHICLES_DISTANCE
}
