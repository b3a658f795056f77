package org.contdvrp.search.hybrid;

/**
 * The tuning of the hybrid search.
 *
 * @param meanRemoved how many customers a ruin removes on average
 * @param longestString the most neighbours in a row that it takes from one tour
 * @param candidateDrivers how many nearby drivers compete for a customer
 * @param farDriverRate the chance that a random driver competes too
 * @param anchors how many times of day are tried where the cheapest positions break the spread
 * @param blinkRate the chance to overlook a position, which varies the insertions
 * @param tourMoves moves within one tour per iteration
 * @param weekMoves reversals, swaps and shifts of whole weeks per iteration
 * @param startTemperature the first temperature, as a share of a customer's typical cost
 * @param warmTemperature the first where there is no time to start afresh
 * @param endTemperature the last
 * @param brokenWeeks how many weeks should break a given rule at a time
 * @param penaltyRate how fast penalties adapt
 * @param firstPenalty the factor at which they start
 * @param lowestPenalty the factor below which they do not fall
 * @param penaltyThreshold the share of a visit that is added to any excess, however tiny
 * @param cycleLength the iterations of one cooling, per pair of customers
 * @param largestWhole the most customers that are searched as a whole
 * @param districtSize the most customers in a district of a larger instance
 * @param poolMargin weeks are pooled from rosters within this share of the best
 * @param columns the most weeks that are recombined
 */
record HybridParameters(
    double meanRemoved,
    int longestString,
    int candidateDrivers,
    double farDriverRate,
    int anchors,
    double blinkRate,
    int tourMoves,
    int weekMoves,
    double startTemperature,
    double warmTemperature,
    double endTemperature,
    double brokenWeeks,
    double penaltyRate,
    double firstPenalty,
    double lowestPenalty,
    double penaltyThreshold,
    double cycleLength,
    int largestWhole,
    int districtSize,
    double poolMargin,
    int columns) {
  static final HybridParameters DEFAULTS =
      new HybridParameters(
          P.d("rem", 6),
          (int) P.d("str", 8),
          (int) P.d("cand", 3),
          P.d("far", 0.2),
          (int) P.d("anchors", 3),
          P.d("blink", 0.01),
          (int) P.d("day", 2),
          (int) P.d("week", 1),
          P.d("t0", 1.3),
          P.d("tw", 0.15),
          P.d("t1", 0.025),
          P.d("broken", 0.7),
          P.d("rate", 0.2),
          P.d("p0", 2),
          P.d("plow", 0.4),
          P.d("step", 0.05),
          P.d("cyc", 8),
          (int) P.d("whole", 300),
          (int) P.d("dist", 200),
          P.d("margin", 0.01),
          (int) P.d("cols", 2000));

  /** Returns the temperature after a share of a cooling that began at {@code first}. */
  double temperature(double first, double share) {
    return first * Math.pow(endTemperature / first, share);
  }
}
