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
 * @param starts when each stop was served when the plan was made; may be empty. The checker ignores
 *     them, and a later period keeps to them on request.
 */
public record Route(
    int day,
    int driver,
    int trip,
    @Nullable Double departure,
    List<String> stops,
    List<Double> starts) {
  /** Checks the departure. The checker judges the rest, so that it can list every fault. */
  public Route {
    stops = List.copyOf(stops);
    starts = List.copyOf(starts);
    Require.that(
        starts.isEmpty() || starts.size() == stops.size(),
        "give a start for every stop or for none");
    starts.forEach(start -> Require.finite(start, "a start"));
    if (departure != null) {
      Require.finite(departure, "a departure");
    }
  }

  /** A trip with no recorded times. */
  public Route(int day, int driver, int trip, @Nullable Double departure, List<String> stops) {
    this(day, driver, trip, departure, stops, List.of());
  }

  /** A driver's only trip of the day, leaving as early as it can. */
  public Route(int day, int driver, List<String> stops) {
    this(day, driver, 1, null, stops);
  }
}
