package org.contdvrp.search.hybrid.state;

import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Scale;

/**
 * What one week pays for breaking each soft rule. A price rises while the week breaks the rule,
 * which pushes an excess on to weeks that can shed it, and falls slowly while the rule holds.
 */
public final class Penalties {
  private static final int LOAD = 0;
  private static final int TIME = 1;
  private static final int SPREAD = 2;
  private static final int RULES = 3;
  private static final double HARD = 1e6;

  /** A hard rule costs at least this many times what breaking it could save. */
  private static final double HARD_PER_STAKE = 1e3;

  private final HybridParameters parameters;
  private final double unitCost;
  private final double highest;
  private double urgency = 1;
  private final double[] units;
  private final double[] thresholds = new double[RULES];
  private final double[] factors = new double[RULES];
  private final double[] weights = new double[RULES];

  /** At factor 1, a typical visit's worth of excess costs as much as that visit. */
  Penalties(HybridParameters parameters, Scale scale, double[] startFactors) {
    this.parameters = parameters;
    unitCost = scale.visitCost();
    highest = Math.max(HARD, HARD_PER_STAKE * scale.highestStake() / unitCost);
    double first = Math.max(parameters.firstPenalty(), scale.stake() / unitCost);
    units = new double[] {scale.visitLoad(), scale.visitTime(), scale.visitTime()};
    for (int rule = 0; rule < RULES; rule++) {
      thresholds[rule] = parameters.penaltyThreshold() * units[rule];
      set(rule, startFactors.length == 0 ? first : startFactors[rule]);
    }
  }

  public double price(Score score) {
    return score.cost
        + overload(score.overload)
        + lateness(score.lateness)
        + spread(score.spreadExcess);
  }

  public double overload(double amount) {
    return price(LOAD, amount);
  }

  public double lateness(double amount) {
    return price(TIME, amount);
  }

  /** Returns an amount of added lateness beyond which its price exceeds the given one. */
  public double affordableLateness(double price) {
    return price > 0 ? price / weights[TIME] : 0;
  }

  public double spread(double amount) {
    return price(SPREAD, amount);
  }

  private double price(int rule, double amount) {
    return amount > 0 ? weights[rule] * (amount + thresholds[rule]) : 0;
  }

  /** Returns a price above any carrier's, and below that of breaking a hardened rule. */
  public double belowHard() {
    return highest * unitCost * parameters.penaltyThreshold() / 2;
  }

  /** Makes the rules all but hard. */
  void harden() {
    for (int rule = 0; rule < RULES; rule++) {
      set(rule, highest);
    }
  }

  /** Multiplies each price by one factor where the score breaks its rule, else by the other. */
  public void adapt(Score score, double broken, double kept) {
    set(LOAD, factors[LOAD] * (score.overload > 0 ? broken : kept));
    set(TIME, factors[TIME] * (score.lateness > 0 ? broken : kept));
    set(SPREAD, factors[SPREAD] * (score.spreadExcess > 0 ? broken : kept));
  }

  /** Doubles the prices for as long as this solution lives. The factors that are passed on stay. */
  public void urge() {
    urgency = Math.min(highest, 2 * urgency);
    for (int rule = 0; rule < RULES; rule++) {
      set(rule, factors[rule]);
    }
  }

  double[] factors() {
    return factors.clone();
  }

  private void set(int rule, double factor) {
    factors[rule] = Math.max(parameters.lowestPenalty(), Math.min(highest, factor));
    weights[rule] = Math.min(highest, urgency * factors[rule]) * unitCost / units[rule];
  }
}
