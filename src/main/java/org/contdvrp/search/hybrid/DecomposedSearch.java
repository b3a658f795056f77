package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/**
 * Searches a large problem in rounds. Each round cuts it into new subproblems and anneals them at
 * one falling temperature, so an iteration takes as long at any size.
 */
final class DecomposedSearch {
  private static final int ROUNDS = 40;
  private static final int LEAST_EFFORT = 5;
  private static final int MOST_EFFORT = 100;
  private static final int MENDING = 2000;

  /** Among many series even the last temperature leaves detours, so a cooling ends without it. */
  private static final double QUENCH_FROM = 0.94;

  /** The iterations per series of a cooling where nothing else limits it. */
  private static final double LONGEST_COOLING = 50_000;

  private final HybridRun hybrid;
  private final SearchClock clock;
  private final Decomposition parts;
  private final int series;
  private final int threads;

  DecomposedSearch(HybridRun hybrid, Decomposition parts) {
    this.hybrid = hybrid;
    this.parts = parts;
    clock = hybrid.clock();
    series = hybrid.problem().seriesCount();
    threads = hybrid.run().settings().threads();
  }

  /** Runs until the budget is spent. */
  void run(List<WeekSnapshot> first, int vehicles) {
    List<WeekSnapshot> weeks = first;
    double start = hybrid.run().elapsed();
    double end = start + clock.secondsLeft();
    double length = Math.min((double) clock.iterationsLeft(), LONGEST_COOLING * series / threads);
    while (!clock.over()) {
      double effort = effort();
      long iterations = (long) Math.ceil(effort * series / threads);
      double share = (clock.done() % length + iterations / 2.0) / length;
      DoubleSupplier heat = () -> heat(Math.max(share, clock.share(start, end)));
      weeks =
          parts.round(
              weeks, vehicles, 1, (part, seed) -> anneal(part, effort, heat.getAsDouble(), seed));
      clock.advance(iterations);
      hybrid.offer(weeks);
    }
  }

  /** Returns the next round's iterations per series. */
  private double effort() {
    double expected = clock.done() + clock.expectedIterations();
    double even = clock.done() == 0 && !clock.counted() ? 0 : expected * threads / series / ROUNDS;
    double left = (double) clock.iterationsLeft() * threads / series;
    return Math.min(left, Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, even)));
  }

  private double heat(double share) {
    HybridParameters parameters = hybrid.parameters();
    return share > QUENCH_FROM
        ? 0
        : parameters.temperature(parameters.warmTemperature(), share / QUENCH_FROM);
  }

  /** Returns feasible weeks, if it is given them or finds any. */
  private List<WeekSnapshot> anneal(Subproblem part, double effort, double heat, long seed) {
    if (clock.outOfTime()) {
      return part.weeks();
    }
    boolean wasFeasible = WeekSnapshot.feasible(part.weeks());
    Annealer annealer = hybrid.annealer(part, seed, heat == 0 && wasFeasible);
    int iterations = (int) Math.ceil(effort * part.data().seriesCount);
    int done = 0;
    for (; done < iterations && !clock.outOfTime(); done += Annealer.BATCH) {
      annealer.run(Annealer.BATCH, heat);
    }
    int most = done + Math.max(iterations, MENDING);
    while (done < most && !annealer.feasible() && !clock.outOfTime()) {
      done += annealer.mend(Annealer.BATCH, heat);
    }
    hybrid.run().countIterations(done);
    hybrid.counters().add(annealer.moves);
    if (annealer.feasible() && !clock.outOfTime()) {
      return annealer.current();
    }
    return annealer.best().isEmpty() && wasFeasible ? part.weeks() : annealer.bestOrCurrent();
  }
}
