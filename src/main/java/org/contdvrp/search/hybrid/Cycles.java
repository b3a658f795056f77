package org.contdvrp.search.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.contdvrp.milp.Backend;
import org.contdvrp.search.Run;
import org.contdvrp.search.Workers;

/**
 * Searches an instance as a whole: each thread cools on its own, and their weeks are recombined.
 */
final class Cycles {
  private static final int SHORTEST_CYCLE = 1500;
  private static final double GROWTH = P.d("growth", 1.2);

  /** The share of the time left that one cycle may take, so that recombination gets its turn. */
  private static final double CYCLE_TIME = P.d("ctime", 0.85);

  private static final double RECOMBINATION_TIME = P.d("sptime", 0.6);
  private static final int ITERATIONS_PER_RECOMBINATION = (int) P.d("spit", 100_000);
  private static final double QUENCH_SHARE = 0.02;
  private static final double LAST_SECONDS = 0.1;
  private static final double OFFER_SECONDS = 0.1;

  private final Clock clock;
  private final Run run;
  private final HybridParameters parameters;
  private final District whole;
  private final Consumer<List<DriverWeek>> offer;
  private final SplittableRandom seeds;
  private final List<WeekPool> pools;
  private List<DriverWeek> best;
  private long improvedAt;
  private long recombinedAt;

  Cycles(
      Clock clock, HybridParameters parameters, District whole, Consumer<List<DriverWeek>> offer) {
    this.clock = clock;
    this.parameters = parameters;
    this.whole = whole;
    this.offer = offer;
    run = clock.run;
    seeds = new SplittableRandom(run.settings().seed());
    pools =
        Stream.generate(() -> new WeekPool(parameters.poolMargin(), parameters.columns()))
            .limit(run.settings().threads())
            .toList();
    best = whole.weeks();
  }

  void run() {
    double customers = whole.terrain().customers;
    double length =
        Math.min(
            clock.stall(),
            Math.max(SHORTEST_CYCLE, parameters.cycleLength() * customers * customers));
    while (!clock.over() && clock.done() - improvedAt <= clock.stall()) {
      boolean afresh = clock.done() == 0 || clock.expectedIterations() > P.d("fresh", 0.6) * length;
      cycle(
          (long) Math.min(length, clock.iterationsLeft()),
          afresh ? parameters.startTemperature() : parameters.warmTemperature());
      if (clock.done() - recombinedAt >= ITERATIONS_PER_RECOMBINATION) {
        recombine();
      }
      length *=
          clock.stall() == Long.MAX_VALUE
                  && customers * customers * parameters.cycleLength() > SHORTEST_CYCLE
              ? GROWTH
              : 1;
    }
  }

  private void cycle(long length, double heat) {
    int threads = pools.size();
    long[] threadSeeds = seeds.longs(threads).toArray();
    double left = clock.secondsLeft();
    double end =
        run.elapsed() + (left > LAST_SECONDS && !clock.counted() ? CYCLE_TIME * left : left);
    Cooling[] coolings = new Cooling[threads];
    Arrays.setAll(
        coolings, thread -> new Cooling(pools.get(thread), threadSeeds[thread], length, end));
    Workers.run(run, threads, thread -> coolings[thread].cool(heat));
    clock.advance(
        Math.max(
            1, Arrays.stream(coolings).mapToLong(cooling -> cooling.done).max().orElseThrow()));
    for (Cooling cooling : coolings) {
      run.countIterations(cooling.done);
      if (P.d("log", 0) > 0)
        System.err.printf(
            "%.2f cycle heat %.2f its %d: %.2f%n",
            run.elapsed(), heat, cooling.done, DriverWeek.cost(cooling.result));
      consider(cooling.result);
    }
  }

  private void recombine() {
    recombinedAt = clock.done();
    if (parameters.columns() > 0
        && DriverWeek.feasible(best)
        && clock.secondsLeft() > LAST_SECONDS
        && Backend.available()) {
      WeekPool merged = new WeekPool(0, parameters.columns());
      pools.forEach(merged::addAll);
      double seconds =
          clock.counted()
              ? clock.secondsLeft()
              : Math.min(P.d("spmax", 1), RECOMBINATION_TIME * clock.secondsLeft());
      consider(
          Recombination.improve(
              whole.startingFrom(best), merged.best(), seconds, clock::outOfTime));
      if (P.d("log", 0) > 0)
        System.err.printf(
            "%.2f sp %d: %.2f%n", run.elapsed(), merged.best().size(), DriverWeek.cost(best));
    }
  }

  private void consider(List<DriverWeek> weeks) {
    boolean feasible = DriverWeek.feasible(weeks);
    if (!DriverWeek.feasible(best)
        || (feasible && DriverWeek.cost(weeks) < DriverWeek.cost(best) * (1 - Terrain.ROUNDING))) {
      best = weeks;
      improvedAt = clock.done();
      offer.accept(weeks);
    }
  }

  /** One thread's part of a cycle. */
  private final class Cooling {
    private final WeekPool pool;
    private final long seed;
    private final long length;
    private final double start = run.elapsed();
    private final double end;
    private List<DriverWeek> result = best;
    private long done;
    private double offeredAt = start;
    private double offeredCost =
        DriverWeek.feasible(best) ? DriverWeek.cost(best) : Double.POSITIVE_INFINITY;

    Cooling(WeekPool pool, long seed, long length, double end) {
      this.pool = pool;
      this.seed = seed;
      this.length = length;
      this.end = end;
    }

    void cool(double heat) {
      // A hot start builds its own roster, so that the best one does not hide what this cycle
      // finds.
      boolean afresh = heat == parameters.startTemperature();
      Annealer annealer =
          new Annealer(
              whole.startingFrom(afresh ? DriverWeek.emptied(best) : best), parameters, pool, seed);
      annealer.complete();
      work(annealer, 1 - QUENCH_SHARE, share -> parameters.temperature(heat, share));
      Annealer quench =
          new Annealer(whole.startingFrom(annealer.best()), parameters, pool, seed + 1);
      quench.harden();
      quench.complete();
      work(quench, 1, share -> 0);
      result = quench.best();
      pool.addAll(result);
    }

    private void work(Annealer annealer, double untilShare, DoubleUnaryOperator heat) {
      for (double share = share(); share < untilShare && !clock.outOfTime(); share = share()) {
        int iterations = (int) Math.min(Annealer.BATCH, length - done);
        annealer.run(iterations, heat.applyAsDouble(share));
        done += iterations;
        if (annealer.bestCost() < offeredCost && run.elapsed() > offeredAt + OFFER_SECONDS) {
          offeredAt = run.elapsed();
          offeredCost = annealer.bestCost();
          offer.accept(annealer.best());
        }
      }
    }

    private double share() {
      return Math.max((double) done / length, clock.share(start, end));
    }
  }
}
