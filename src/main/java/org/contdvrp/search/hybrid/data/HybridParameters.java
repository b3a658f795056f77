package org.contdvrp.search.hybrid.data;

import org.contdvrp.problem.Problem;

/**
 * The tuning of the hybrid search.
 *
 * @param meanRemoved how many series a ruin removes on average
 * @param longestString the most neighbours in a row that it takes from one tour
 * @param candidateDrivers how many nearby drivers compete for a series
 * @param farDriverRate the chance that a random driver competes too
 * @param anchors how many times of day are tried where the cheapest positions break the spread
 * @param blinkRate the chance to overlook a position, which varies the insertions
 * @param tourMoves moves within one tour per iteration
 * @param weekMoves reversals, swaps and shifts of whole weeks per iteration
 * @param startTemperature the first temperature, as a share of a series' typical cost
 * @param warmTemperature the first where the start is worth keeping, or there is no time for more
 * @param endTemperature the last
 * @param tourHeat the temperature of a move within one tour, in visits instead of series
 * @param brokenWeeks how many weeks should break a given rule at a time
 * @param penaltyRate how fast penalties adapt
 * @param firstPenalty the factor at which they start
 * @param lowestPenalty the factor below which they do not fall
 * @param penaltyThreshold the share of a visit that is added to any excess, however tiny
 * @param cycleLength the iterations of one cooling, per pair of series
 * @param largestWhole the most series that are searched as a whole, or more with as few visits
 * @param subproblemSize the most series in a subproblem of a larger instance
 * @param togetherFrom the share of a cooling after which the threads share their results
 * @param poolMargin weeks are pooled from solutions within this share of the best
 * @param poolSize the most weeks that are pooled
 * @param columns the most weeks that are recombined
 */
public record HybridParameters(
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
    double tourHeat,
    double brokenWeeks,
    double penaltyRate,
    double firstPenalty,
    double lowestPenalty,
    double penaltyThreshold,
    double cycleLength,
    int largestWhole,
    int subproblemSize,
    double togetherFrom,
    double poolMargin,
    int poolSize,
    int columns) {
  /** The visits per series for which the sizes of ruins and the tour moves are given. */
  public static final double USUAL_VISITS = 3.5;

  public static final HybridParameters DEFAULTS =
      new HybridParameters(
          /* meanRemoved= */ 6,
          /* longestString= */ 8,
          /* candidateDrivers= */ 3,
          /* farDriverRate= */ 0.2,
          /* anchors= */ 3,
          /* blinkRate= */ 0.01,
          /* tourMoves= */ 2,
          /* weekMoves= */ 1,
          /* startTemperature= */ 1.3,
          /* warmTemperature= */ 0.25,
          /* endTemperature= */ 0.025,
          /* tourHeat= */ 1.75,
          /* brokenWeeks= */ 0.7,
          /* penaltyRate= */ 0.2,
          /* firstPenalty= */ 2,
          /* lowestPenalty= */ 0.4,
          /* penaltyThreshold= */ 0.05,
          /* cycleLength= */ 8,
          /* largestWhole= */ 300,
          /* subproblemSize= */ 200,
          /* togetherFrom= */ 0.55,
          /* poolMargin= */ 0.015,
          /* poolSize= */ 10000,
          /* columns= */ 600);

  public boolean searchesWhole(Problem problem) {
    return problem.seriesCount() <= largestWhole || problem.visits() <= largestWhole * USUAL_VISITS;
  }

  /** Returns the temperature after a share of a cooling that began at {@code first}. */
  public double temperature(double first, double share) {
    return first * Math.pow(endTemperature / first, share);
  }
}
