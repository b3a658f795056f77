package org.contdvrp.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trip from the depot and back, not yet timed.
 *
 * @param day the day, counted from 1
 * @param driver the driver, counted from 1
 * @param trip its place among the driver's trips of that day, counted from 1
 * @param departure when it leaves the depot; null for as early as it can
 * @param stops the customers' ids, in order
 */
public record Route(int day, int driver, int trip, @Nullable Double departure, List<String> stops) {
  /** Checks the departure. The checker judges the rest, so that it can list every fault. */
  public Route {
    stops = List.copyOf(stops);
    if (departure != null) {
      Require.finite(departure, "a departure");
    }
  }

  /** A driver's only trip of the day, leaving as early as it can. */
  public Route(int day, int driver, List<String> stops) {
    this(day, driver, 1, null, stops);
  }
}
