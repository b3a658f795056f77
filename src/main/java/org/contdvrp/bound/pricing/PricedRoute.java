package org.contdvrp.bound.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A priced route, which may repeat a customer. Columns with the same stops and cost are equal. */
public final class PricedRoute {
  public final int[] stops;
  public final double cost;
  public final int weight;

  /** Drives the stops from a departure time. */
  PricedRoute(Network network, int[] stops, double departure) {
    this.stops = stops;
    RouteClock timing = network.timing;
    double sum = -timing.departureGain;
    double time = departure;
    for (int k = 0; k <= stops.length; k++) {
      int from = k == 0 ? 0 : stops[k - 1];
      int to = k == stops.length ? 0 : stops[k];
      double arrival = timing.arrival(from, to, time);
      sum += network.costs[from][to] + timing.surcharge(to, time, arrival, network.costs[from][to]);
      time = timing.leaving(to, arrival);
    }
    cost = sum;
    weight = Arrays.stream(stops).map(site -> network.weights[site]).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PricedRoute column
        && cost == column.cost
        && Arrays.equals(stops, column.stops);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(stops);
  }
}
