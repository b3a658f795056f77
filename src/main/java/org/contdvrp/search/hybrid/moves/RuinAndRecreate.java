package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Solution;

/** Removes nearby customers and gives each to its best driver again, or to the carrier. */
public final class RuinAndRecreate {
  private static final double DODGE_RATE = 0.3;
  private static final double CALL_RATE = 0.3;

  /** The share of the changed weeks' penalties that the insertions are trusted to mend. */
  private static final double HOPE = 0.5;

  /** How often the first customer must go to a driver: alone, none would pay for a new route. */
  private static final double VENTURE_RATE = 0.25;

  private static final int MOST_TAKEN_BACK = 24;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final StringRemoval ruin;
  private final Inserter inserter;
  private final DepartureMoves shifts;

  public RuinAndRecreate(Solution roster, Rng dice, HybridParameters parameters) {
    this.roster = roster;
    this.dice = dice;
    terrain = roster.terrain;
    ruin = new StringRemoval(roster, dice, parameters);
    inserter = new Inserter(roster, dice, parameters);
    shifts = new DepartureMoves(roster, dice);
  }

  /** Returns false, with customers still out, where the roster would rise by more than allowed. */
  public boolean apply(double allowance) {
    boolean venture = terrain.hasCarrier && dice.chance(VENTURE_RATE);
    int takenBack = terrain.hasCarrier ? 1 + dice.below(MOST_TAKEN_BACK / (venture ? 1 : 4)) : 0;
    ruin.around(roster.pick(dice), takenBack);
    ruin.shuffle();
    if (shifts.wanted() && terrain.timingPays && dice.chance(CALL_RATE)) {
      shifts.callIdleDriver();
    }
    int forced = venture ? 1 + dice.below(2) : 0;
    for (int r = 0; r < ruin.count; r++) {
      double limit = allowance - roster.change() + HOPE * roster.editedPenalties();
      if (!place(ruin.removed[r], limit, r < forced ? Double.POSITIVE_INFINITY : 0)) {
        return false;
      }
    }
    for (int w = 0;
        shifts.wanted()
            && terrain.timingPays
            && roster.change() > allowance
            && w < roster.edited().size();
        w++) {
      if (dice.chance(DODGE_RATE)) {
        shifts.dodge(roster.edited().get(w));
      }
    }
    return true;
  }

  /** Places every customer whom nobody serves. The fleet gets the benefit of the doubt. */
  public void complete() {
    ruin.listUnserved();
    for (int r = 0; r < ruin.count; r++) {
      int customer = ruin.removed[r];
      double alone = terrain.dayCost + terrain.legCost(0, customer) + terrain.legCost(customer, 0);
      double margin = alone * terrain.problem.visitDays(customer).length;
      if (!place(customer, roster.nobody.penalties.belowHard(), margin)) {
        inserter.insertAnywhere(customer);
      }
    }
    roster.commit();
  }

  /** Prefers a driver unless that costs more than the carrier's price and a margin. */
  private boolean place(int customer, double limit, double margin) {
    double price =
        terrain.hasCarrier ? roster.unassigned.price(customer) : Double.POSITIVE_INFINITY;
    if (inserter.insert(customer, Math.min(limit, price + margin))) {
      return true;
    }
    if (price < limit) {
      roster.unassigned.toggle(customer);
    }
    return price < limit;
  }
}
