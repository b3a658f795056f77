package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds good routes fast, and proves nothing: it keeps one path per customer and weight, and tries
 * only a shortlist of arcs and a few random ones.
 */
public final class QuickPricing {
  private static final int RANDOM_SUCCESSORS = 3;

  private final Network network;
  private final SplittableRandom random;
  private final int[][] successors;
  private final LabelPool paths;

  /** By weight and customer, the cheapest path so far. */
  private final double[][] costs;

  private final double[][] times;
  private final int[][] parents;

  public QuickPricing(Network network, Shortlist shortlist, long seed) {
    this.network = network;
    random = new SplittableRandom(seed);
    paths = new LabelPool(network);
    successors = shortlist.partners();
    costs = new double[network.room + 1][network.size + 1];
    times = new double[network.room + 1][network.size + 1];
    parents = new int[network.room + 1][network.size + 1];
  }

  public PricingResult price(Prices prices, NgMemory memory) {
    double[][] arcs = prices.reducedArcs();
    int[][] next = new int[network.size + 1][];
    Arrays.setAll(
        next,
        site ->
            IntStream.concat(
                    Arrays.stream(successors[site]),
                    random.ints(RANDOM_SUCCESSORS, 1, network.size + 1))
                .toArray());
    for (double[] level : costs) {
      Arrays.fill(level, Double.POSITIVE_INFINITY);
    }
    paths.reset();
    for (int start = 0; start < network.timing.departures.length; start++) {
      extend(start, 0, next[0], arcs[0], memory);
    }
    for (int weight = 1; weight <= network.room; weight++) {
      for (int site = 1; site <= network.size; site++) {
        if (costs[weight][site] < Double.POSITIVE_INFINITY) {
          int parent = parents[weight][site];
          int path =
              paths.add(
                  parent,
                  site,
                  memory.after(paths.sites[parent], site, paths.memories[parent]),
                  costs[weight][site],
                  times[weight][site]);
          paths.finish(path, weight);
          extend(path, weight, next[site], arcs[site], memory);
        }
      }
    }
    return paths.routes();
  }

  private void extend(int path, int weight, int[] next, double[] arcs, NgMemory memory) {
    RouteClock timing = network.timing;
    int from = paths.sites[path];
    double time = paths.times[path];
    for (int to : next) {
      int level = weight + network.weights[to];
      double cost = paths.costs[path] + arcs[to];
      if (level > network.room
          || cost >= costs[level][to]
          || (paths.memories[path] & memory.bit(from, to)) != 0) {
        continue;
      }
      double arrival = timing.runs ? timing.arrival(from, to, time) : 0;
      cost += timing.surcharge(to, time, arrival, network.costs[from][to]);
      if (cost < costs[level][to] && !timing.late(to, arrival)) {
        costs[level][to] = cost;
        times[level][to] = timing.leaving(to, arrival);
        parents[level][to] = path;
      }
    }
  }
}
