package org.contdvrp.search.hybrid.data;

import java.util.SplittableRandom;

/** A quick seeded source of chance (Steele's SplitMix), with no division in its bounded draw. */
public final class Rng {
  private final SplittableRandom random;

  public Rng(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns a number from 0 up to, not including, the bound. */
  public int below(int bound) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
  }

  public double fraction() {
    return random.nextDouble();
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns an exponentially distributed number with mean 1. */
  public double exponential() {
    return -Math.log(1 - random.nextDouble());
  }
}
