package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.evaluation.SelfCheck;
import org.contdvrp.search.hybrid.evaluation.SolutionLoader;
import org.contdvrp.search.hybrid.moves.Acceptance;
import org.contdvrp.search.hybrid.moves.StringRemoval;
import org.contdvrp.search.hybrid.moves.WeekMoves;
import org.contdvrp.search.hybrid.moves.insertion.Inserter;
import org.contdvrp.search.hybrid.state.Solution;

/**
 * Tries to fit the series of a dropped week into the other weeks, with every rule kept. Those that
 * wait long in the bank gain weight, and push out series that are easier to place.
 */
final class RequestBank {
  /** Far above any cost and far below a hardened penalty, in visits. */
  private static final double FEASIBLE_RISE = 1e4;

  private static final double NEAR_BANK_RATE = 0.5;
  private static final double HEAT = 1;

  private final Solution solution;
  private final Rng rng;
  private final StringRemoval ruin;
  private final Inserter inserter;
  private final WeekMoves weekMoves;
  private final Acceptance acceptance;
  private final SelfCheck check;
  private final long[] absences;
  private final double limit;
  private int[] bank;
  private int[] nextBank;
  private int size;

  /** Starts from the subproblem's weeks, less the smallest where it has too few vehicles. */
  RequestBank(Subproblem subproblem, HybridParameters parameters, long seed) {
    solution = SolutionLoader.load(subproblem, parameters);
    solution.harden();
    rng = new Rng(seed);
    ruin = new StringRemoval(solution, rng, parameters);
    inserter = new Inserter(solution, rng, parameters);
    weekMoves = new WeekMoves(solution, rng, parameters);
    acceptance = new Acceptance(rng);
    check = new SelfCheck(solution);
    absences = new long[solution.weekOf.length];
    limit = FEASIBLE_RISE * solution.scale.visitCost();
    ruin.listUnserved();
    bank = ruin.removed.clone();
    nextBank = new int[bank.length];
    size = ruin.count;
  }

  /** Returns how many series wait. */
  int size() {
    return size;
  }

  List<WeekSnapshot> weeks() {
    return WeekSnapshot.withoutPenalties(solution.snapshot());
  }

  /** Makes one iteration, for which a series must be waiting. */
  void iterate() {
    acceptance.reset(HEAT * solution.scale.seriesCost());
    double allowance = acceptance.allowance();
    assert check.beforeMove();
    decide(weekMoves.apply(acceptance) && solution.change() <= allowance);
    assert check.beforeMove();
    ruin.around(
        rng.chance(NEAR_BANK_RATE)
            ? bank[rng.below(size)]
            : 1 + rng.below(solution.data.seriesCount),
        0);
    long before = 0;
    for (int b = 0; b < size; b++) {
      ruin.removed[ruin.count++] = bank[b];
      before += ++absences[bank[b]];
    }
    ruin.shuffle();
    if (rng.chance(0.5)) {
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
        left < size || after < before || (after == before && solution.change() <= allowance))) {
      int[] spare = bank;
      bank = nextBank;
      nextBank = spare;
      size = left;
    } else {
      for (int b = 0; b < size; b++) {
        solution.weekOf[bank[b]] = solution.nobody;
      }
    }
  }

  private void hardestFirst() {
    int[] removed = ruin.removed;
    for (int r = 1; r < ruin.count; r++) {
      int series = removed[r];
      int k = r;
      for (; k > 0 && absences[removed[k - 1]] < absences[series]; k--) {
        removed[k] = removed[k - 1];
      }
      removed[k] = series;
    }
  }

  private boolean decide(boolean better) {
    assert check.afterMove();
    if (better && solution.total().feasible()) {
      solution.commit();
      return true;
    }
    solution.rollBack();
    assert check.afterRollBack();
    return false;
  }
}
