package org.contdvrp.search.hybrid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the pooled weeks that a set partition is likeliest to want, by subgradient prices. */
final class ReducedCosts {
  private static final int STEPS = 150;
  private static final double STEP_DECAY = 0.97;

  private final List<DriverWeek> weeks;
  private final int[][] members;
  private final double[] reduced;
  private final double[] prices;
  private final double[] shortfall;

  private ReducedCosts(District district, List<DriverWeek> weeks) {
    this.weeks = weeks;
    members = weeks.stream().map(DriverWeek::customers).toArray(int[][]::new);
    reduced = new double[members.length];
    prices = new double[district.terrain().customers + 1];
    shortfall = new double[prices.length];
  }

  /** Returns at most {@code count} of the weeks, none of which the prices rule out. */
  static List<DriverWeek> cheapest(District district, List<DriverWeek> weeks, int count) {
    ReducedCosts costs = new ReducedCosts(district, weeks);
    double target = DriverWeek.cost(district.weeks());
    double room = target - costs.ascend(target);
    return IntStream.range(0, weeks.size())
        .filter(w -> costs.reduced[w] < room)
        .boxed()
        .sorted(Comparator.comparingDouble(w -> costs.reduced[w]))
        .limit(count)
        .map(weeks::get)
        .toList();
  }

  /** Leaves the reduced costs at the best prices found, and returns their bound. */
  private double ascend(double target) {
    Arrays.fill(prices, 1, prices.length, target);
    for (int w = 0; w < members.length; w++) {
      for (int customer : members[w]) {
        prices[customer] = Math.min(prices[customer], weeks.get(w).cost / members[w].length);
      }
    }
    double[] bestPrices = prices.clone();
    double[] direction = new double[prices.length];
    double bestBound = Double.NEGATIVE_INFINITY;
    double length = 1;
    for (int step = 0; step < STEPS; step++, length *= STEP_DECAY) {
      double bound = evaluate();
      if (bound > bestBound) {
        bestBound = bound;
        System.arraycopy(prices, 0, bestPrices, 0, prices.length);
      }
      // Averaging the directions damps the zigzag among many nearly equal weeks.
      Arrays.setAll(direction, c -> 0.7 * direction[c] + 0.3 * shortfall[c]);
      double norm = Arrays.stream(direction).map(value -> value * value).sum();
      double size = length * (target - bestBound) / Math.max(1, norm);
      Arrays.setAll(prices, c -> prices[c] + size * direction[c]);
    }
    System.arraycopy(bestPrices, 0, prices, 0, prices.length);
    return evaluate();
  }

  private double evaluate() {
    Arrays.fill(shortfall, 1, shortfall.length, 1);
    double bound = Arrays.stream(prices).sum();
    for (int w = 0; w < members.length; w++) {
      double cost = weeks.get(w).cost;
      for (int customer : members[w]) {
        cost -= prices[customer];
      }
      reduced[w] = cost;
      if (cost < 0) {
        bound += cost;
        for (int customer : members[w]) {
          shortfall[customer]--;
        }
      }
    }
    return bound;
  }
}
