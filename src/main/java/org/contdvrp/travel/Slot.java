package org.contdvrp.travel;

/**
 * A span of departure times in which an arc's travel time is linear.
 *
 * @param from the first departure
 * @param until the last departure
 * @param slope how the travel time grows with the departure (θ)
 * @param intercept the travel time that the line gives at time 0 (ω)
 */
public record Slot(double from, double until, double slope, double intercept) {
  /** Returns the travel time for a departure within the slot. */
  public double travelTime(double departure) {
    return slope * departure + intercept;
  }
}
