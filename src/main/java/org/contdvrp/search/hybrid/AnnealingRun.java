package org.contdvrp.search.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.recombination.Crossover;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/**
 * One fall of the temperature on all threads, in stages. The threads first go their own ways, and
 * later carry on together from the best parts of what each has found.
 */
final class AnnealingRun {
  private static final int ITERATIONS_PER_STAGE = 500;
  private static final int FEWEST_STAGES = 8;
  private static final int MOST_STAGES = 50;
  private static final int FORGET_AFTER = 10 * Annealer.BATCH;

  /** A cooling takes all that is left where less than this share of another would fit after it. */
  private static final double SHORTEST_REST = 0.7;

  private static final double OFFER_SECONDS = 0.1;

  private final HybridRun hybrid;
  private final SearchClock clock;
  private final Run run;
  private final HybridParameters parameters;
  private final Subproblem subproblem;
  private final List<WeekPool> pools;
  private final SplittableRandom seeds;
  private final List<List<WeekSnapshot>> states;
  private final long[] done;
  private List<WeekSnapshot> best = List.of();
  private double offeredAt;

  /** Every thread has a pool, and starts from the subproblem's weeks. */
  AnnealingRun(
      HybridRun hybrid, Subproblem subproblem, List<WeekPool> pools, SplittableRandom seeds) {
    this.hybrid = hybrid;
    this.subproblem = subproblem;
    this.pools = pools;
    this.seeds = seeds;
    clock = hybrid.clock();
    run = hybrid.run();
    parameters = hybrid.parameters();
    states = new ArrayList<>(Collections.nCopies(pools.size(), subproblem.weeks()));
    done = new long[pools.size()];
    offeredAt = run.elapsed();
  }

  /**
   * Returns the best feasible weeks that it met, or else the last ones.
   *
   * @param length the iterations per thread, which are stretched or cut to fit the budget
   * @param reserve the seconds to leave over
   */
  List<WeekSnapshot> run(double length, double heat, double reserve) {
    int stages =
        (int) Math.max(FEWEST_STAGES, Math.min(MOST_STAGES, length / ITERATIONS_PER_STAGE));
    for (int stage = 0; stage < stages && !clock.over(); stage++) {
      int left = stages - stage;
      boolean last = clock.expectedIterations() < length * (SHORTEST_REST + (double) left / stages);
      double iterations = last ? (double) clock.iterationsLeft() / left : length / stages;
      double seconds = (clock.secondsLeft() - reserve) / (clock.counted() ? 1 : left);
      double share = (double) stage / Math.max(1, stages - 2);
      boolean quench = left == 1;
      if (quench && !best.isEmpty()) {
        Collections.fill(states, best);
      }
      stage(
          (long) Math.ceil(iterations),
          run.elapsed() + seconds,
          quench ? 0 : parameters.temperature(heat, share),
          share >= parameters.togetherFrom());
    }
    return best.isEmpty() ? states.get(0) : best;
  }

  private void stage(long iterations, double end, double heat, boolean together) {
    int threads = clock.threads();
    long[] threadSeeds = seeds.longs(threads).toArray();
    List<List<WeekSnapshot>> found = new ArrayList<>(Collections.nCopies(threads, List.of()));
    Workers.run(
        run,
        threads,
        thread -> found.set(thread, work(thread, threadSeeds[thread], iterations, end, heat)));
    clock.advance(Math.max(1, Arrays.stream(done).max().orElseThrow()));
    run.countIterations(Arrays.stream(done).sum());
    Collections.fill(states.subList(threads, states.size()), states.get(0));
    List<WeekSnapshot> joined = found.stream().reduce(List.of(), this::join);
    if (joined.isEmpty()) {
      return;
    }
    for (int thread = 0; together && threads > 1 && thread < threads; thread++) {
      // A cheaper solution that still breaks a rule may be on to something.
      if (!found.get(thread).isEmpty()
          || WeekSnapshot.cost(states.get(thread)) > WeekSnapshot.cost(joined)) {
        states.set(thread, joined);
      }
    }
    best = join(best, joined);
    // Any plan that is offered may win a tie, so a run that must repeat offers them all.
    if (clock.counted() || run.elapsed() > offeredAt + OFFER_SECONDS) {
      offeredAt = run.elapsed();
      hybrid.offer(best);
    }
  }

  private List<WeekSnapshot> join(List<WeekSnapshot> one, List<WeekSnapshot> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() ? other : one;
    }
    return Crossover.of(subproblem, one, other);
  }

  /** Returns the best feasible weeks that a thread has moved to, or none. */
  private List<WeekSnapshot> work(int thread, long seed, long iterations, double end, double heat) {
    Subproblem start = subproblem.startingFrom(states.get(thread));
    Annealer annealer = new Annealer(start, parameters, pools.get(thread), seed, heat == 0);
    long count = 0;
    while (count < iterations && !clock.outOfTime() && (count == 0 || run.elapsed() < end)) {
      int batch = (int) Math.min(Annealer.BATCH, iterations - count);
      annealer.run(batch, heat);
      count += batch;
      // The start would otherwise pull every stage back to itself.
      if (count == FORGET_AFTER && heat > 0 && iterations > 4 * FORGET_AFTER) {
        annealer.forgetBest();
      }
    }
    done[thread] = count;
    states.set(thread, annealer.current());
    hybrid.counters().add(annealer.moves);
    return annealer.best();
  }
}
