package org.contdvrp.model;

import java.util.List;

/**
 * A trip with its times. Only the library makes one.
 *
 * @param day the day, counted from 1
 * @param driver the driver, counted from 1
 * @param trip its place among the driver's trips of that day, counted from 1
 * @param loadingTime how long it is loaded, just before it leaves
 * @param departure when it leaves the depot
 * @param returnTime when it is back
 * @param load what it carries
 * @param distance how far it drives
 * @param travelTime how long it drives
 * @param stops its visits, in order
 */
public record TimedRoute(
    int day,
    int driver,
    int trip,
    double loadingTime,
    double departure,
    double returnTime,
    double load,
    double distance,
    double travelTime,
    List<TimedStop> stops) {
  /** Copies the stops. */
  public TimedRoute {
    stops = List.copyOf(stops);
  }

  /** Returns the time from the start of loading to the return. */
  public double duration() {
    return loadingTime + returnTime - departure;
  }
}
