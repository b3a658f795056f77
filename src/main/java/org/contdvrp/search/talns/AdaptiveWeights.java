package org.contdvrp.search.talns;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A roulette wheel whose weights follow the scores that its choices earn (equations 27 and 28). */
final class AdaptiveWeights {
  /** The iterations between two updates of the weights. */
  private static final int SEGMENT = 100;

  /** How far a segment's scores move the weights (p_react). */
  private static final double REACTION = 0.18;

  private static final double LEAST_WEIGHT = 0.01;

  private final double[] weights;
  private final double[] scores;
  private final int[] uses;
  private int chosen;
  private int rewards;

  AdaptiveWeights(int choices) {
    weights = new double[choices];
    scores = new double[choices];
    uses = new int[choices];
    Arrays.fill(weights, 1);
  }

  /** Draws a choice in proportion to its weight. */
  int draw(SplittableRandom random) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = random.nextDouble() * total;
    for (chosen = 0; chosen < weights.length - 1 && left >= weights[chosen]; chosen++) {
      left -= weights[chosen];
    }
    return chosen;
  }

  /** Credits the last choice, and updates all weights at the end of a segment. */
  void reward(double score) {
    scores[chosen] += score;
    uses[chosen]++;
    if (++rewards < SEGMENT) {
      return;
    }
    for (int choice = 0; choice < weights.length; choice++) {
      double mean = scores[choice] / Math.max(1, uses[choice]);
      double weight = REACTION * mean + (1 - REACTION) * weights[choice];
      weights[choice] = Math.max(LEAST_WEIGHT, weight);
    }
    Arrays.fill(scores, 0);
    Arrays.fill(uses, 0);
    rewards = 0;
  }
}
