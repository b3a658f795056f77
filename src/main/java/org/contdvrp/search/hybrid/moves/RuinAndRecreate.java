package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.moves.insertion.Inserter;
import org.contdvrp.search.hybrid.state.Solution;

/** Removes nearby series and gives each to its best driver again, or to the carrier. */
public final class RuinAndRecreate extends Move {
  private static final double DODGE_RATE = 0.3;
  private static final double CALL_RATE = 0.3;

  /** The share of the changed weeks' penalties that the insertions are trusted to mend. */
  private static final double HOPE = 0.5;

  /** How often the first series must go to a driver: alone, none would pay for a new route. */
  private static final double VENTURE_RATE = 0.25;

  private static final int MOST_TAKEN_BACK = 24;

  private final StringRemoval ruin;
  private final Inserter inserter;
  private final DepartureMoves shifts;

  RuinAndRecreate(Solution solution, Rng rng, HybridParameters parameters) {
    super(solution, rng);
    ruin = new StringRemoval(solution, rng, parameters);
    inserter = new Inserter(solution, rng, parameters);
    shifts = new DepartureMoves(solution, rng);
  }

  @Override
  public int tries(double temperature) {
    return 1;
  }

  /** Gives up, with series still out, where the cost would rise by more than is allowed. */
  @Override
  public boolean apply(Acceptance acceptance) {
    double allowance = acceptance.allowance();
    boolean venture = data.hasCarrier && rng.chance(VENTURE_RATE);
    int takenBack = data.hasCarrier ? 1 + rng.below(MOST_TAKEN_BACK / (venture ? 1 : 4)) : 0;
    ruin.around(solution.pick(rng), takenBack);
    ruin.shuffle();
    if (shifts.wanted() && data.timingPays && rng.chance(CALL_RATE)) {
      shifts.callIdleDriver();
    }
    int forced = venture ? 1 + rng.below(2) : 0;
    for (int r = 0; r < ruin.count; r++) {
      double limit = allowance - solution.change() + HOPE * solution.editedPenalties();
      if (!place(ruin.removed[r], limit, r < forced ? Double.POSITIVE_INFINITY : 0)) {
        return false;
      }
    }
    for (int w = 0;
        shifts.wanted()
            && data.timingPays
            && solution.change() > allowance
            && w < solution.edited().size();
        w++) {
      if (rng.chance(DODGE_RATE)) {
        shifts.dodge(solution.edited().get(w));
      }
    }
    return true;
  }

  /** Places every series that nobody serves. The fleet gets the benefit of the doubt. */
  public void complete() {
    ruin.listUnserved();
    for (int r = 0; r < ruin.count; r++) {
      int series = ruin.removed[r];
      double alone = data.typicalCosts.day() + data.legCost(0, series) + data.legCost(series, 0);
      double margin = alone * data.problem.visitDays(series).length;
      if (!place(series, solution.nobody.penalties.belowHard(), margin)) {
        inserter.insertAnywhere(series);
      }
    }
    solution.commit();
  }

  /** Prefers a driver unless that costs more than the carrier's price and a margin. */
  private boolean place(int series, double limit, double margin) {
    double price = data.hasCarrier ? solution.unassigned.price(series) : Double.POSITIVE_INFINITY;
    if (inserter.insert(series, Math.min(limit, price + margin))) {
      return true;
    }
    if (price < limit) {
      solution.unassigned.toggle(series);
    }
    return price < limit;
  }
}
