package org.contdvrp.search.template.lns;

import java.util.SplittableRandom;

/** A range of customer counts, each end a share of all customers with a cap. */
public record RemovalSize(double leastShare, int leastCap, double mostShare, int mostCap) {
  /** The shares of a tiny instance would round to one customer, or none. */
  private static final int SMALLEST_MOST = 4;

  /** Draws how many of so many customers to remove. */
  public int draw(int customers, SplittableRandom random) {
    int least = Math.max(1, Math.min((int) (leastShare * customers), leastCap));
    int most = Math.max(SMALLEST_MOST, Math.min((int) (mostShare * customers), mostCap));
    return Math.min(customers, random.nextInt(least, most + 1));
  }
}
