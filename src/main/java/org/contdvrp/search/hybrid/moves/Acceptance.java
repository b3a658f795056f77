package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;

/** The rule of simulated annealing: each move may add a random allowance to the cost. */
public final class Acceptance {
  private final Rng rng;
  private double temperature;
  private double allowance;

  /** Draws from the given numbers. */
  public Acceptance(Rng rng) {
    this.rng = rng;
  }

  /** Begins a new move. */
  public void reset(double newTemperature) {
    temperature = newTemperature;
    allowance = -1;
  }

  /** Returns how much the move may add. It is drawn when first asked for. */
  public double allowance() {
    if (allowance < 0) {
      allowance = temperature * rng.exponential();
    }
    return allowance;
  }
}
