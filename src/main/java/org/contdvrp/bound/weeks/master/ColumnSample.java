package org.contdvrp.bound.weeks.master;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Some weeks or tours, with the soft maximum of their profits as a function of the prices. A
 * column's profit is its series' prices less its cost. For one thread at a time.
 */
final class ColumnSample {
  /** A column with a lower share of the weight is left out of the curvature. */
  private static final double NEGLIGIBLE = 2e-5;

  final int[][] members;
  final double softness;

  private final double[] costs;
  private final double[] weights;
  private double[] chances = new double[0];
  private int[] weighty = new int[0];

  /** A column that earns less than another by the softness weighs 1/e as much. */
  ColumnSample(int[][] members, double[] costs, double softness) {
    this.members = members;
    this.costs = costs;
    this.softness = softness;
    weights = new double[costs.length];
  }

  double mostProfit(double[] prices) {
    double most = Double.NEGATIVE_INFINITY;
    for (int column = 0; column < costs.length; column++) {
      most = Math.max(most, sum(column, prices) - costs[column]);
    }
    return most;
  }

  /** Returns the soft maximum of the profits, at any softness. */
  double softMaximum(double[] prices, double soft) {
    Arrays.setAll(weights, column -> sum(column, prices) - costs[column]);
    double most = DoubleStream.of(weights).max().orElseThrow();
    double total = 0;
    for (int column = 0; column < weights.length; column++) {
      double exponent = (weights[column] - most) / soft;
      weights[column] = exponent < -25 ? 0 : Math.exp(exponent);
      total += weights[column];
    }
    for (int column = 0; column < weights.length; column++) {
      weights[column] /= total;
    }
    return most + soft * Math.log(total);
  }

  /** Returns the gradient of the last soft maximum: by stop, the weight of the columns with it. */
  double[] chances(int stops) {
    chances = new double[stops];
    weighty = new int[weights.length];
    int count = 0;
    for (int column = 0; column < weights.length; column++) {
      for (int stop : members[column]) {
        chances[stop] += weights[column];
      }
      weighty[count] = column;
      count += weights[column] > NEGLIGIBLE ? 1 : 0;
    }
    weighty = Arrays.copyOf(weighty, count);
    return chances;
  }

  /** Returns how the last chances change along a direction of the prices. */
  double[] curvature(double[] direction) {
    double mean = 0;
    for (int stop = 0; stop < direction.length; stop++) {
      mean += chances[stop] * direction[stop];
    }
    double[] change = new double[direction.length];
    double total = 0;
    for (int column : weighty) {
      double push = weights[column] * (sum(column, direction) - mean) / softness;
      total += push;
      for (int stop : members[column]) {
        change[stop] += push;
      }
    }
    for (int stop = 0; stop < change.length; stop++) {
      change[stop] -= total * chances[stop];
    }
    return change;
  }

  private double sum(int column, double[] byStop) {
    double sum = 0;
    for (int stop : members[column]) {
      sum += byStop[stop];
    }
    return sum;
  }
}
