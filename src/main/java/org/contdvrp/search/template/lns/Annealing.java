package org.contdvrp.search.template.lns;

import java.util.SplittableRandom;

/** Simulated annealing with geometric cooling. */
public final class Annealing {
  /** The factor on the temperature per iteration (c). */
  public static final double COOLING = 0.9999;

  /** The relative worsening that is at first accepted half of the time (w). */
  private static final double START_WORSENING = 0.01;

  /** By what share a violation may grow while there is no feasible plan. */
  private static final double VIOLATION_SLACK = 0.3;

  private final SplittableRandom random;
  private final double initial;
  private double temperature;

  /** Sets the temperature by the cost of the first solution. */
  public Annealing(double cost, SplittableRandom random) {
    this.random = random;
    initial = START_WORSENING * cost / StrictMath.log(2);
    temperature = initial;
  }

  /** Draws whether a candidate replaces the incumbent. One that is no worse always does. */
  public boolean accepts(double candidate, double incumbent) {
    return candidate <= incumbent
        || random.nextDouble() < StrictMath.exp((incumbent - candidate) / temperature);
  }

  /** As {@link #accepts} until there is a plan: only the violation counts, which has no scale. */
  public static boolean tolerates(double violation, double incumbent, SplittableRandom random) {
    return violation <= (1 + VIOLATION_SLACK * random.nextDouble()) * incumbent;
  }

  /** Multiplies the temperature by a cooling rate. */
  public void cool(double rate) {
    temperature *= rate;
  }

  /** Keeps the temperature at or below a share of the initial one. */
  public void coolTo(double share) {
    temperature = Math.min(temperature, share * initial);
  }
}
