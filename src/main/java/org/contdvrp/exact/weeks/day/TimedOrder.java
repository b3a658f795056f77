package org.contdvrp.exact.weeks.day;

import java.util.Arrays;
import java.util.List;

/**
 * One order of a day's stops at its cheapest times. The times go by place: the start of service at
 * a stop, and at the depot the departure.
 *
 * @param day the day, counted from 0
 * @param stops the stops, with the depot before, between and after the trips
 * @param cost what the day costs
 * @param starts times that have this cost
 * @param early the soonest times nearby that have it too
 * @param late the latest such times
 * @param first the soonest times that the order can have at any cost
 * @param last the latest such times
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record TimedOrder(
    int day,
    int[] stops,
    double cost,
    double[] starts,
    double[] early,
    double[] late,
    double[] first,
    double[] last) {
  /** An order whose times leave no choice. */
  TimedOrder(int day, int[] stops, double cost, double[] starts) {
    this(day, stops, cost, starts, starts, starts, starts, starts);
  }

  /** Returns whether one of some orders has these stops. */
  public static boolean among(List<TimedOrder> orders, int[] stops) {
    for (TimedOrder order : orders) {
      if (Arrays.equals(order.stops, stops)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether its starts are within the limits of a node. */
  public boolean suits(StartLimits limits, int node) {
    for (int place = 1; place < stops.length; place++) {
      if (stops[place] == node) {
        return starts[place] >= limits.first[node] && starts[place] <= limits.last[node];
      }
    }
    return true;
  }
}
