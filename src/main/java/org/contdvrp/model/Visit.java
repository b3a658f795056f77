package org.contdvrp.model;

import java.util.Objects;

/**
 * What a customer wants on one day.
 *
 * @param day the day, counted from 1
 * @param demand the load that the visit takes up
 * @param serviceTime how long the visit lasts
 * @param window when it may start
 */
public record Visit(int day, double demand, double serviceTime, TimeWindow window) {
  /** Checks the values. */
  public Visit {
    Objects.requireNonNull(window, "window");
    Require.that(day >= 1, "days count from 1");
    Require.amount(demand, "a demand");
    Require.amount(serviceTime, "a service time");
  }

  /** A visit that may start at any time. */
  public Visit(int day, double demand, double serviceTime) {
    this(day, demand, serviceTime, TimeWindow.ALWAYS);
  }
}
