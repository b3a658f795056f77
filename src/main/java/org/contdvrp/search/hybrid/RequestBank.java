package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.moves.Inserter;
import org.contdvrp.search.hybrid.moves.StringRemoval;
import org.contdvrp.search.hybrid.moves.WeekMoves;
import org.contdvrp.search.hybrid.state.Solution;

/**
 * Tries to fit the customers of a dropped week into the other weeks, with every rule kept. Those
 * who wait long in the bank gain weight, and push out customers who are easier to place.
 */
final class RequestBank {
  /** Far above any cost and far below a hardened penalty, in visits. */
  private static final double FEASIBLE_RISE = 1e4;

  private static final double NEAR_BANK_RATE = 0.5;
  private static final double HEAT = 1;

  private final Solution roster;
  private final Rng dice;
  private final StringRemoval ruin;
  private final Inserter inserter;
  private final WeekMoves weekMoves;
  private final long[] absences;
  private final double limit;
  private int[] bank;
  private int[] nextBank;
  private int size;

  /** Starts from the district's weeks, less the smallest where it has too few vehicles. */
  RequestBank(Subproblem district, HybridParameters parameters, long seed) {
    roster = new Solution(district, parameters);
    roster.harden();
    dice = new Rng(seed);
    ruin = new StringRemoval(roster, dice, parameters);
    inserter = new Inserter(roster, dice, parameters);
    weekMoves = new WeekMoves(roster, dice);
    absences = new long[roster.weekOf.length];
    limit = FEASIBLE_RISE * roster.scale.visitCost();
    ruin.listUnserved();
    bank = ruin.removed.clone();
    nextBank = new int[bank.length];
    size = ruin.count;
  }

  /** Returns how many customers wait. */
  int size() {
    return size;
  }

  List<WeekSnapshot> weeks() {
    return roster.snapshot().stream().map(WeekSnapshot::withoutPenalties).toList();
  }

  /** Makes one iteration, for which a customer must be waiting. */
  void iterate() {
    double allowance = HEAT * roster.scale.customerCost() * dice.exponential();
    decide(weekMoves.apply() && roster.change() <= allowance);
    ruin.around(
        dice.chance(NEAR_BANK_RATE)
            ? bank[dice.below(size)]
            : 1 + dice.below(roster.terrain.seriesCount),
        0);
    long before = 0;
    for (int b = 0; b < size; b++) {
      ruin.removed[ruin.count++] = bank[b];
      before += ++absences[bank[b]];
    }
    ruin.shuffle();
    if (dice.chance(0.5)) {
      hardestFirst();
    }
    long after = 0;
    int left = 0;
    for (int r = 0; r < ruin.count && (left < size || after <= before); r++) {
      if (!inserter.insert(ruin.removed[r], limit)) {
        nextBank[left++] = ruin.removed[r];
        after += absences[ruin.removed[r]];
      }
    }
    if (decide(
        left < size || after < before || (after == before && roster.change() <= allowance))) {
      int[] spare = bank;
      bank = nextBank;
      nextBank = spare;
      size = left;
    } else {
      for (int b = 0; b < size; b++) {
        roster.weekOf[bank[b]] = roster.nobody;
      }
    }
  }

  private void hardestFirst() {
    int[] removed = ruin.removed;
    for (int r = 1; r < ruin.count; r++) {
      int customer = removed[r];
      int k = r;
      for (; k > 0 && absences[removed[k - 1]] < absences[customer]; k--) {
        removed[k] = removed[k - 1];
      }
      removed[k] = customer;
    }
  }

  private boolean decide(boolean better) {
    if (better && roster.total().feasible()) {
      roster.commit();
      return true;
    }
    roster.rollBack();
    return false;
  }
}
