package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.List;

/** Partial routes from the depot, in flat arrays, and the best way home from each customer. */
final class LabelPool {
  private static final int FIRST_ROOM = 256;

  int count;
  int[] sites = new int[FIRST_ROOM];
  int[] memories = new int[FIRST_ROOM];
  double[] costs = new double[FIRST_ROOM];
  double[] times = new double[FIRST_ROOM];
  private int[] parents = new int[FIRST_ROOM];

  private final Network network;
  private final int[] bestEnding;
  private final double[] bestRates;

  LabelPool(Network network) {
    this.network = network;
    bestEnding = new int[network.size + 1];
    bestRates = new double[network.size + 1];
  }

  /** Starts again from an empty route for each departure. */
  void reset() {
    count = 0;
    Arrays.fill(bestRates, Double.POSITIVE_INFINITY);
    for (double departure : network.timing.departures) {
      add(-1, 0, 0, 0, departure);
    }
  }

  int add(int parent, int site, int memory, double cost, double time) {
    if (count == sites.length) {
      int room = count + count / 2;
      sites = Arrays.copyOf(sites, room);
      memories = Arrays.copyOf(memories, room);
      costs = Arrays.copyOf(costs, room);
      times = Arrays.copyOf(times, room);
      parents = Arrays.copyOf(parents, room);
    }
    parents[count] = parent;
    sites[count] = site;
    memories[count] = memory;
    costs[count] = cost;
    times[count] = time;
    return count++;
  }

  /** Drives a path of a given weight home, and keeps it if it is its last customer's best. */
  void finish(int path, int weight) {
    int site = sites[path];
    double least = network.costs[site][0];
    if (costs[path] + least >= bestRates[site] * weight) {
      return;
    }
    double arrival = network.timing.arrival(site, 0, times[path]);
    double rate =
        (costs[path] + least + network.timing.surcharge(0, times[path], arrival, least)) / weight;
    if (rate < bestRates[site] && !network.timing.late(0, arrival)) {
      bestRates[site] = rate;
      bestEnding[site] = path;
    }
  }

  /** Returns the finished routes. */
  PricingResult routes() {
    List<PricedRoute> columns =
        network
            .customers()
            .filter(site -> bestRates[site] < Double.POSITIVE_INFINITY)
            .mapToObj(site -> column(bestEnding[site]))
            .toList();
    return new PricingResult(columns, Arrays.stream(bestRates).reduce(0, Math::min));
  }

  private PricedRoute column(int path) {
    int length = 0;
    for (int at = path; parents[at] >= 0; at = parents[at]) {
      length++;
    }
    int[] stops = new int[length];
    int at = path;
    for (; length > 0; at = parents[at]) {
      stops[--length] = sites[at];
    }
    return new PricedRoute(network, stops, times[at]);
  }
}
