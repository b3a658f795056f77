package org.contdvrp.search.hybrid.moves;

import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;

/**
 * A way to change a solution at random. A move makes its change and applies it; whoever calls it
 * then commits or rolls back. To add one, extend this and list it in {@link #all}.
 */
public abstract class Move {
  final Solution solution;
  final SearchData data;
  final Rng rng;
  final WeekChange change;

  /** How often it was tried, made a change, had that accepted, and lowered the cost by it. */
  final long[] counts = new long[4];

  Move(Solution solution, Rng rng) {
    this.solution = solution;
    this.rng = rng;
    data = solution.data;
    change = new WeekChange(solution);
  }

  /** Returns the moves of one iteration, in order. */
  public static List<Move> all(Solution solution, Rng rng, HybridParameters parameters) {
    return List.of(
        new WeekMoves(solution, rng, parameters),
        new DepartureMoves(solution, rng),
        new TripMoves(solution, rng),
        new RuinAndRecreate(solution, rng, parameters),
        new TourMoves(solution, rng, parameters));
  }

  /** Returns how often an iteration tries it; 0 where the problem leaves it nothing to gain. */
  public abstract int tries(double temperature);

  /** Returns the share of the temperature at which it is judged. */
  public double temperatureShare() {
    return 1;
  }

  /**
   * Changes the solution, and returns false where it gave up, perhaps halfway. It may ask for the
   * allowance, to give up early on a change that would be rejected.
   */
  public abstract boolean apply(Acceptance acceptance);

  /** Counts a try, given what it would add to the cost. */
  public final void count(boolean made, boolean accepted, double rise) {
    counts[0]++;
    counts[1] += made ? 1 : 0;
    counts[2] += accepted ? 1 : 0;
    counts[3] += accepted && solution.scale.cheaper(rise, 0) ? 1 : 0;
  }
}
