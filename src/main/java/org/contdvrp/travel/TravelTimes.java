package org.contdvrp.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * Exact travel times between sites. Site 0 is the depot, days count from 0, and an arc with no road
 * has an infinite distance and time. Arrival is continuous and never falls as departure rises.
 */
public abstract sealed class TravelTimes permits SpeedTravelTimes, MatrixTravelTimes {
  /** Breakpoints closer than this are one, which keeps slopes from being rounding noise. */
  private static final double SHORTEST_SLOT = 1e-9;

  private static final double SAME_SLOPE = 1e-10;

  private final Metric metric;

  TravelTimes(Instance instance) {
    metric = new Metric(instance);
  }

  /** Prepares the travel times of an instance. */
  public static TravelTimes of(Instance instance) {
    return instance.traffic() instanceof Traffic.RoadTimes roadTimes
        ? new MatrixTravelTimes(instance, roadTimes)
        : new SpeedTravelTimes(instance, (Traffic.Speeds) instance.traffic());
  }

  /** Returns an arc's length. */
  public double distance(int from, int to) {
    return metric.distance(from, to);
  }

  /** Returns when a vehicle that leaves at the given time arrives. */
  public abstract double arrival(int day, int from, int to, double departure);

  /** Returns the last departure that arrives by the given time; below 0 where none does. */
  public abstract double latestDeparture(int day, int from, int to, double arrival);

  /** Returns how long an arc would take if the speed at the given time held throughout. */
  public abstract double estimate(int day, int from, int to, double time);

  /** Returns a time that the arc never beats. */
  public abstract double fastest(int day, int from, int to);

  /** Returns a time that the arc never exceeds. */
  public abstract double slowest(int day, int from, int to);

  /** Returns whether no travel time depends on the time of day. */
  public abstract boolean constant();

  /** Returns the profile at which every arc's distance is driven that day, if there is one. */
  public abstract @Nullable Pace commonPace(int day);

  /** Returns the profile at which an arc's distance is driven; null for measured road times. */
  public abstract @Nullable Pace pace(int day, int from, int to);

  /** Returns the times at which an arc's speed changes, rising. */
  public abstract double[] speedChanges(int day, int from, int to);

  /** Returns the times at which any arc's speed changes on a day, rising. */
  public abstract double[] speedChanges(int day);

  /**
   * Splits the departures from {@code earliest} to the finite {@code latest} into slots. There are
   * none where the span is empty or the arc has no road.
   */
  public final List<Slot> slots(int day, int from, int to, double earliest, double latest) {
    List<Slot> slots = new ArrayList<>();
    if (latest < earliest || distance(from, to) == Double.POSITIVE_INFINITY) {
      return slots;
    }
    double[] changes = speedChanges(day, from, to);
    double[] breakpoints = Arrays.copyOf(changes, 2 * changes.length);
    for (int c = 0; c < changes.length; c++) {
      breakpoints[changes.length + c] = latestDeparture(day, from, to, changes[c]);
    }
    Arrays.sort(breakpoints);
    double start = earliest;
    for (double breakpoint : breakpoints) {
      if (breakpoint > start + SHORTEST_SLOT && breakpoint < latest - SHORTEST_SLOT) {
        append(slots, slot(day, from, to, start, breakpoint));
        start = breakpoint;
      }
    }
    append(slots, slot(day, from, to, start, latest));
    return slots;
  }

  private Slot slot(int day, int from, int to, double start, double end) {
    double middle = (start + end) / 2;
    double arrival = arrival(day, from, to, middle);
    double atDeparture = estimate(day, from, to, middle);
    double slope = atDeparture > 0 ? estimate(day, from, to, arrival) / atDeparture - 1 : 0;
    return new Slot(start, end, slope, arrival - middle - slope * middle);
  }

  private static void append(List<Slot> slots, Slot next) {
    int last = slots.size() - 1;
    if (last >= 0 && Math.abs(slots.get(last).slope() - next.slope()) < SAME_SLOPE) {
      slots.set(
          last, new Slot(slots.get(last).from(), next.until(), next.slope(), next.intercept()));
    } else {
      slots.add(next);
    }
  }
}
