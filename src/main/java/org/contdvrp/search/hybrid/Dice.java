package org.contdvrp.search.hybrid;

import java.util.SplittableRandom;

/** A quick seeded source of chance (Steele's SplitMix), with no division in its bounded draw. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a number from 0 up to, not including, the bound. */
  int below(int bound) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
  }

  double fraction() {
    return random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns an exponentially distributed number with mean 1. */
  double exponential() {
    return -Math.log(1 - random.nextDouble());
  }
}
