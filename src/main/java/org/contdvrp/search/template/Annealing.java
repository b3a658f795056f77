package org.contdvrp.search.template;

import java.util.SplittableRandom;

/** Simulated annealing with geometric cooling. */
public final class Annealing {
  private final SplittableRandom random;
  private final double initial;
  private double temperature;

  /** Starts where a cost that is worse by {@code share} (w) is accepted half of the time. */
  public Annealing(double cost, double share, SplittableRandom random) {
    this.random = random;
    initial = share * cost / StrictMath.log(2);
    temperature = initial;
  }

  /** Draws whether a candidate replaces the incumbent. One that is no worse always does. */
  public boolean accepts(double candidate, double incumbent) {
    return candidate <= incumbent
        || random.nextDouble() < StrictMath.exp((incumbent - candidate) / temperature);
  }

  /** Multiplies the temperature by the cooling rate (c). */
  public void cool(double rate) {
    temperature *= rate;
  }

  /** Keeps the temperature at or below a share of the initial one. */
  public void coolTo(double share) {
    temperature = Math.min(temperature, share * initial);
  }
}
