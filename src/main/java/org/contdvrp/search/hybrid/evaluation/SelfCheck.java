package org.contdvrp.search.hybrid.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Holds a move's bookkeeping against a fresh evaluation. Call it in {@code assert} statements: each
 * step returns true or throws. It draws no random numbers, so it changes no plan.
 */
public final class SelfCheck {
  private static final double ROUNDING = 1e-9;

  private final Solution solution;
  private final WeekChange fresh;
  private final List<Week> touched = new ArrayList<>();
  private double before;

  /** Watches a solution. */
  public SelfCheck(Solution solution) {
    this.solution = solution;
    fresh = new WeekChange(solution);
  }

  /** Notes the solution's cost before a move. */
  public boolean beforeMove() {
    before = solution.total().cost + solution.penalties();
    return true;
  }

  /** Checks that the change in cost which the solution reports is the real one. */
  public boolean afterMove() {
    touched.clear();
    touched.addAll(solution.edited());
    touched.forEach(this::checkScore);
    checkTotal(before + solution.change(), "the change in cost");
    return true;
  }

  /** Checks that a rollback has restored the weeks that the move touched. */
  public boolean afterRollBack() {
    touched.forEach(this::checkScore);
    checkTotal(before, "the cost after a rollback");
    return true;
  }

  /** Checks that each series of those weeks is in the week that the solution says, and no other. */
  public boolean afterDecision() {
    for (Week week : touched) {
      int visits = 0;
      for (int series = 1; series < solution.weekOf.length; series++) {
        if (solution.weekOf[series] == week) {
          require(!solution.unassigned.has(series), "the carrier's list");
          visits += solution.data.problem.visitDays(series).length;
        }
      }
      for (int day = 0; day < week.tours.length; day++) {
        for (int k = 1; k <= week.tours[day].size; k++) {
          int stop = week.tours[day].stops[k];
          if (stop != Problem.DEPOT) {
            require(
                solution.weekOf[stop] == week && solution.data.problem.due(day, stop), "a stop");
            visits--;
          }
        }
      }
      require(visits == 0, "the number of visits");
    }
    return true;
  }

  private void checkScore(Week week) {
    Score score = fresh.rescore(week);
    require(
        score.cost == week.score.cost
            && score.overload == week.score.overload
            && score.lateness == week.score.lateness
            && score.spreadExcess == week.score.spreadExcess,
        "a week's score");
  }

  private void checkTotal(double expected, String what) {
    double total = solution.total().cost + solution.penalties();
    double size = Math.abs(before) + Math.abs(total) + solution.turnover();
    require(Math.abs(total - expected) <= ROUNDING * size, what);
  }

  private static void require(boolean right, String what) {
    if (!right) {
      throw new AssertionError(what + " differs from a fresh evaluation");
    }
  }
}
