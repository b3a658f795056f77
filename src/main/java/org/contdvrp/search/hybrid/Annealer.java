package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.evaluation.SelfCheck;
import org.contdvrp.search.hybrid.evaluation.SolutionLoader;
import org.contdvrp.search.hybrid.moves.Acceptance;
import org.contdvrp.search.hybrid.moves.Move;
import org.contdvrp.search.hybrid.moves.RuinAndRecreate;
import org.contdvrp.search.hybrid.recombination.WeekPool;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;

/** One thread's simulated annealing on a solution, which remembers the best feasible one. */
final class Annealer {
  /** Iterations between looks at the clock and changes of the penalties. */
  static final int BATCH = 50;

  private static final double MOST_BROKEN = 0.4;
  private static final int URGE_EVERY = 25;

  final List<Move> moves;

  private final Solution solution;
  private final HybridParameters parameters;
  private final Rng rng;
  private final Acceptance acceptance;
  private final SelfCheck check;
  private final WeekPool pool;
  private List<WeekSnapshot> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;

  /**
   * Starts from the subproblem's weeks, and inserts the series that they leave out.
   *
   * @param hard whether the rules are all but hard, so that a feasible solution stays so
   */
  Annealer(
      Subproblem subproblem, HybridParameters parameters, WeekPool pool, long seed, boolean hard) {
    this.parameters = parameters;
    this.pool = pool;
    rng = new Rng(seed);
    acceptance = new Acceptance(rng);
    solution = SolutionLoader.load(subproblem, parameters);
    check = new SelfCheck(solution);
    moves = Move.all(solution, rng, parameters);
    if (hard) {
      solution.harden();
    }
    for (Move move : moves) {
      if (move instanceof RuinAndRecreate recreate) {
        recreate.complete();
      }
    }
    remember();
  }

  /**
   * Runs iterations, then adapts the penalties.
   *
   * @param heat the temperature, as a share of a series' typical cost
   */
  void run(int iterations, double heat) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      iterate(heat * solution.scale.seriesCost());
    }
    double share = Math.min(MOST_BROKEN, parameters.brokenWeeks() / solution.weeks.size());
    double broken = Math.exp(parameters.penaltyRate() * (1 - share));
    double kept = Math.exp(-parameters.penaltyRate() * share);
    for (int w = 0; w < solution.weeks.size(); w++) {
      Week week = solution.weeks.get(w);
      week.penalties.adapt(week.score, broken, kept);
    }
  }

  /** Runs on with rising penalties until it is feasible, and returns the iterations used. */
  int mend(int mostIterations, double heat) {
    int done = 0;
    solution.mending = true;
    for (; done < mostIterations && !feasible(); done++) {
      for (int w = 0; done % URGE_EVERY == 0 && w < solution.weeks.size(); w++) {
        if (!solution.weeks.get(w).score.feasible()) {
          solution.weeks.get(w).penalties.urge();
        }
      }
      iterate(heat * solution.scale.seriesCost());
    }
    solution.mending = false;
    return done;
  }

  private void iterate(double temperature) {
    for (int m = 0; m < moves.size(); m++) {
      Move move = moves.get(m);
      for (int left = move.tries(temperature); left > 0; left--) {
        attempt(move, move.temperatureShare() * temperature);
      }
    }
  }

  private void attempt(Move move, double temperature) {
    assert check.beforeMove();
    acceptance.reset(temperature);
    boolean made = move.apply(acceptance);
    assert check.afterMove();
    boolean accepted = solution.change() <= acceptance.allowance() && made;
    move.count(made, accepted, solution.change());
    if (made) {
      remember();
    }
    if (accepted) {
      solution.commit();
    } else {
      solution.rollBack();
      assert check.afterRollBack();
    }
    assert check.afterDecision();
  }

  private void remember() {
    Score total = solution.total();
    if (total.feasible() && solution.scale.cheaper(total.cost, bestCost)) {
      bestCost = total.cost;
      best = solution.snapshot();
    }
    pool.collect(solution, total);
  }

  boolean feasible() {
    return solution.total().feasible();
  }

  List<WeekSnapshot> current() {
    return solution.snapshot();
  }

  /** Returns the best feasible weeks so far, or none. */
  List<WeekSnapshot> best() {
    return best;
  }

  List<WeekSnapshot> bestOrCurrent() {
    return best.isEmpty() ? current() : best;
  }

  void forgetBest() {
    best = List.of();
    bestCost = Double.POSITIVE_INFINITY;
  }
}
