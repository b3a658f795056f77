package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.moves.DepartureMoves;
import org.contdvrp.search.hybrid.moves.RuinAndRecreate;
import org.contdvrp.search.hybrid.moves.TourMoves;
import org.contdvrp.search.hybrid.moves.TripMoves;
import org.contdvrp.search.hybrid.moves.WeekMoves;
import org.contdvrp.search.hybrid.recombination.WeekPool;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;

/** One thread's simulated annealing on a roster, which remembers the best feasible one. */
final class Annealer {
  /** Iterations between looks at the clock and changes of the penalties. */
  static final int BATCH = 50;

  /** Departures settle only once the heat is off, and take many small steps. */
  private static final int POLISH_MOVES = 8;

  private static final double MOST_BROKEN = 0.4;
  private static final int URGE_EVERY = 25;

  private final int tourMoveCount;
  private final double tourHeat;
  private final Solution roster;
  private final HybridParameters parameters;
  private final Rng dice;
  private final RuinAndRecreate ruinAndRecreate;
  private final TourMoves tourMoves;
  private final WeekMoves weekMoves;
  private final TripMoves tripMoves;
  private final DepartureMoves departureMoves;
  private final WeekPool pool;
  private List<WeekSnapshot> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;

  /** Starts from the district's weeks, and inserts the customers whom they leave out. */
  Annealer(Subproblem district, HybridParameters parameters, WeekPool pool, long seed) {
    this.parameters = parameters;
    this.pool = pool;
    dice = new Rng(seed);
    roster = new Solution(district, parameters);
    double visits = roster.scale.visitsEach();
    tourMoveCount =
        (int) Math.ceil(parameters.tourMoves() * visits / HybridParameters.USUAL_VISITS - 0.25);
    tourHeat = Math.min(1, parameters.tourHeat() / visits);
    ruinAndRecreate = new RuinAndRecreate(roster, dice, parameters);
    tourMoves = new TourMoves(roster, dice);
    weekMoves = new WeekMoves(roster, dice);
    tripMoves = new TripMoves(roster, dice);
    departureMoves = new DepartureMoves(roster, dice);
  }

  /** Inserts the customers who have no driver yet. Call it before the first iteration. */
  void complete() {
    ruinAndRecreate.complete();
    record(true);
  }

  /** Makes the rules all but hard from now on. */
  void harden() {
    roster.harden();
  }

  /**
   * Runs iterations, then adapts the penalties.
   *
   * @param heat the temperature, as a share of a customer's typical cost
   */
  void run(int iterations, double heat) {
    double temperature = heat * roster.scale.customerCost();
    for (int iteration = 0; iteration < iterations; iteration++) {
      iterate(temperature);
    }
    double share = Math.min(MOST_BROKEN, parameters.brokenWeeks() / roster.weeks.size());
    double broken = Math.exp(parameters.penaltyRate() * (1 - share));
    double kept = Math.exp(-parameters.penaltyRate() * share);
    for (int w = 0; w < roster.weeks.size(); w++) {
      Week week = roster.weeks.get(w);
      week.penalties.adapt(week.score, broken, kept);
    }
  }

  /**
   * Runs on with rising penalties until the roster is feasible, and returns the iterations used.
   */
  int mend(int mostIterations, double heat) {
    int done = 0;
    roster.mending = true;
    for (; done < mostIterations && !feasible(); done++) {
      for (int w = 0; done % URGE_EVERY == 0 && w < roster.weeks.size(); w++) {
        if (!roster.weeks.get(w).score.feasible()) {
          roster.weeks.get(w).penalties.urge();
        }
      }
      iterate(heat * roster.scale.customerCost());
    }
    roster.mending = false;
    return done;
  }

  private void iterate(double temperature) {
    for (int move = 0; move < parameters.weekMoves(); move++) {
      decide(weekMoves.apply(), temperature * dice.exponential());
    }
    for (int move = 0;
        departureMoves.wanted() && move < (temperature == 0 ? POLISH_MOVES : 1);
        move++) {
      decide(departureMoves.apply(), temperature * dice.exponential());
    }
    if (roster.terrain.severalTrips) {
      decide(tripMoves.apply(), temperature * dice.exponential());
    }
    double allowance = temperature * dice.exponential();
    decide(ruinAndRecreate.apply(allowance), allowance);
    for (int move = 0; move < tourMoveCount; move++) {
      allowance = tourHeat * temperature * dice.exponential();
      decide(tourMoves.apply(allowance), allowance);
    }
  }

  private void decide(boolean complete, double allowance) {
    record(complete);
    if (complete && roster.change() <= allowance) {
      roster.commit();
    } else {
      roster.rollBack();
    }
  }

  private void record(boolean complete) {
    if (complete) {
      Score total = roster.total();
      if (total.feasible() && roster.scale.cheaper(total.cost, bestCost)) {
        bestCost = total.cost;
        best = roster.snapshot();
      }
      pool.collect(roster, total);
    }
  }

  boolean feasible() {
    return roster.total().feasible();
  }

  List<WeekSnapshot> current() {
    return roster.snapshot();
  }

  /** Returns the best feasible weeks so far, or the current ones where there were none. */
  List<WeekSnapshot> best() {
    return best.isEmpty() ? current() : best;
  }

  double bestCost() {
    return bestCost;
  }

  void forgetBest() {
    best = List.of();
    bestCost = Double.POSITIVE_INFINITY;
  }
}
