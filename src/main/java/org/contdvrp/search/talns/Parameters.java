package org.contdvrp.search.talns;

import org.contdvrp.search.template.RemovalSize;

/**
 * The settings of TALNS. Those up to {@code longestReversal} are the paper's; the rest are ours.
 *
 * @param startWorsening the relative worsening that is at first accepted half of the time (w)
 * @param cooling the factor on the temperature per iteration of the schedule (c)
 * @param schedule the iterations of the paper's runs, which are stretched over the budget
 * @param reaction how far a segment's scores move the weights (p_react)
 * @param segment the iterations between two updates of the weights
 * @param bestScore the score for a new best plan (σ1)
 * @param betterScore the score for an unseen plan that beats the incumbent (σ2)
 * @param acceptedScore the score for an unseen, worse plan that is accepted (σ3)
 * @param penaltyOffset the higher, the less excess spread costs (p_penalty)
 * @param penaltyGrowth the iterations in which that cost grows by a factor of e (δ)
 * @param noise the most noise on an insertion cost, as a share of the longest arc (η)
 * @param worstBias p_worst
 * @param relatedBias p_related
 * @param distanceWeight the weight of distance in relatedness (λ)
 * @param demandWeight the weight of demand in relatedness (μ)
 * @param daysWeight the weight of common days in relatedness (ν)
 * @param removal how many customers an iteration removes (u)
 * @param tightening the factor on an artificial limit that is too wide
 * @param patience the iterations between two tightenings while there is no feasible plan
 * @param longestReversal the most customers that the 2-opt reverses
 * @param leastWeight the weight below which no operator falls
 * @param violationSlack by what share the violation may grow while there is no feasible plan
 * @param guardedShare the share of resolutions in which one-day customers respect the spread
 * @param batch the most customers whom a greedy construction compares at once
 */
record Parameters(
    double startWorsening,
    double cooling,
    int schedule,
    double reaction,
    int segment,
    double bestScore,
    double betterScore,
    double acceptedScore,
    double penaltyOffset,
    double penaltyGrowth,
    double noise,
    double worstBias,
    double relatedBias,
    double distanceWeight,
    double demandWeight,
    double daysWeight,
    RemovalSize removal,
    double tightening,
    int patience,
    int longestReversal,
    double leastWeight,
    double violationSlack,
    double guardedShare,
    int batch) {
  static final Parameters DEFAULT =
      new Parameters(
          /* startWorsening= */ 0.01,
          /* cooling= */ 0.9999,
          /* schedule= */ 30_000,
          /* reaction= */ 0.18,
          /* segment= */ 100,
          /* bestScore= */ 24,
          /* betterScore= */ 3,
          /* acceptedScore= */ 4,
          /* penaltyOffset= */ 2,
          /* penaltyGrowth= */ 6000,
          /* noise= */ 0.025,
          /* worstBias= */ 2,
          /* relatedBias= */ 4,
          /* distanceWeight= */ 6,
          /* demandWeight= */ 7,
          /* daysWeight= */ 12,
          new RemovalSize(0.1, 30, 0.4, 60),
          /* tightening= */ 0.99,
          /* patience= */ 50,
          /* longestReversal= */ 3,
          /* leastWeight= */ 0.01,
          /* violationSlack= */ 0.3,
          /* guardedShare= */ 0.5,
          /* batch= */ 256);
}
