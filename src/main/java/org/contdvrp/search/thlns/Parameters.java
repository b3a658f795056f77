package org.contdvrp.search.thlns;

import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.RemovalSize;

/**
 * The settings of THLNS. Those up to {@code demandWeight} are the paper's, or those of Kovacs and
 * others (2014) where it gives none; the rest are ours.
 *
 * @param spreadPenalty the cost of a unit of excess spread (l_max_penalty)
 * @param overloadPenalty the cost of a unit of overload (ol_penalty)
 * @param overtimePenalty the cost of a unit of overtime (ot_penalty)
 * @param gate the widest spread worth the two stages, in multiples of L (l_max_constant)
 * @param gateStep how much the gate widens when nothing passes it
 * @param gatePatience after how many iterations it does so
 * @param earlyIterations how long few customers are removed, and rejected templates are dropped
 * @param earlyRemoval how many customers an early iteration removes
 * @param lateRemoval how many customers a later one removes
 * @param filter the relative delay from which a move is skipped (FC)
 * @param exactMoves how many of the best estimated moves are timed exactly (n_e_s)
 * @param longestReversal the most customers that the local search reverses
 * @param movesUntilFeasible the most moves of a local search while there is no feasible plan
 * @param movesOnceFeasible the most moves afterwards
 * @param startWorsening the relative worsening that is at first accepted half of the time (w)
 * @param cooling the factor on the temperature per iteration (c)
 * @param worstBias p_worst
 * @param relatedBias p_related
 * @param distanceWeight the weight of distance in relatedness (λ)
 * @param demandWeight the weight of demand in relatedness (μ)
 * @param finalTemperature the most that is left of the temperature at the end of the budget
 * @param violationSlack by what share the violation may grow while there is no feasible plan
 * @param shakePatience after how many iterations at one value every other one is a random shake
 * @param shakeSize the most customers that a shake moves
 * @param neighbours how many near customers the local search tries a customer next to
 * @param startCandidates how many near customers the first template compares for a route
 * @param reach how many stops the general improvement moves a visit at most
 */
record Parameters(
    double spreadPenalty,
    double overloadPenalty,
    double overtimePenalty,
    double gate,
    double gateStep,
    int gatePatience,
    int earlyIterations,
    RemovalSize earlyRemoval,
    RemovalSize lateRemoval,
    double filter,
    int exactMoves,
    int longestReversal,
    int movesUntilFeasible,
    int movesOnceFeasible,
    double startWorsening,
    double cooling,
    double worstBias,
    double relatedBias,
    double distanceWeight,
    double demandWeight,
    double finalTemperature,
    double violationSlack,
    int shakePatience,
    int shakeSize,
    int neighbours,
    int startCandidates,
    int reach) {
  static final Parameters DEFAULT =
      new Parameters(
          /* spreadPenalty= */ 75,
          /* overloadPenalty= */ 10,
          /* overtimePenalty= */ 10,
          /* gate= */ 1.75,
          /* gateStep= */ 0.2,
          /* gatePatience= */ 50,
          /* earlyIterations= */ 2000,
          new RemovalSize(0.1, 30, 0.2, 60),
          new RemovalSize(0.2, 30, 0.4, 60),
          /* filter= */ -0.1,
          /* exactMoves= */ 30,
          /* longestReversal= */ 8,
          /* movesUntilFeasible= */ 8,
          /* movesOnceFeasible= */ 3,
          /* startWorsening= */ 0.01,
          /* cooling= */ 0.9999,
          /* worstBias= */ 2,
          /* relatedBias= */ 4,
          /* distanceWeight= */ 6,
          /* demandWeight= */ 7,
          /* finalTemperature= */ 0.01,
          /* violationSlack= */ 0.3,
          /* shakePatience= */ 30,
          /* shakeSize= */ 4,
          /* neighbours= */ 20,
          /* startCandidates= */ 200,
          /* reach= */ 30);

  /** Returns a week's cost with the penalties for the rules that it breaks. */
  double penalised(DriverWeek week) {
    return week.cost()
        + overloadPenalty * week.overload()
        + overtimePenalty * week.overtime()
        + spreadPenalty * week.excessSpread();
  }
}
