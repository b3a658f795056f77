package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.recombination.ColumnFilter;
import org.contdvrp.search.hybrid.recombination.Crossover;
import org.contdvrp.search.hybrid.recombination.SetPartitioning;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/** Searches a problem as a whole: it anneals again and again, and recombines the weeks met. */
final class RestartLoop {
  private static final int SHORTEST_RUN = 1500;
  private static final double GROWTH = 1.2;
  private static final int FEWEST_RECOMBINED = 20;
  private static final int ITERATIONS_PER_RECOMBINATION = 100_000;

  /** The share of the time so far that a recombination may take. */
  private static final double RECOMBINATION_TIME = 0.12;

  /** Loading the solver takes about a second, which a short run would miss. */
  private static final double FIRST_RECOMBINATION_SECONDS = 3;

  private final HybridRun hybrid;
  private final SearchClock clock;
  private final HybridParameters parameters;
  private final Subproblem whole;
  private final SplittableRandom seeds;
  private final List<WeekPool> pools;
  private final FleetSizes fleets;
  private List<WeekSnapshot> best;
  private long improvedAt;
  private long recombinedAt;

  RestartLoop(HybridRun hybrid, Subproblem whole) {
    this.hybrid = hybrid;
    this.whole = whole;
    clock = hybrid.clock();
    parameters = hybrid.parameters();
    seeds = new SplittableRandom(hybrid.seed());
    pools =
        Stream.generate(() -> new WeekPool(parameters.poolMargin(), parameters.poolSize()))
            .limit(hybrid.run().settings().threads())
            .toList();
    fleets = new FleetSizes(whole);
    best = whole.weeks();
  }

  /**
   * Runs until the budget is spent.
   *
   * @param warm whether the first annealing run builds on the subproblem's weeks
   */
  void run(boolean warm) {
    double natural = parameters.cycleLength() * Math.pow(whole.data().seriesCount, 2);
    double length = Math.min((double) clock.stall(), Math.max(SHORTEST_RUN, natural));
    double growth = clock.stall() == Long.MAX_VALUE && natural > SHORTEST_RUN ? GROWTH : 1;
    boolean afresh = !warm;
    while (!clock.over() && clock.done() - improvedAt <= clock.stall()) {
      long began = clock.done();
      List<WeekSnapshot> found = anneal(afresh, length);
      keep(found);
      fleets.learn(found, best, improvedAt > began);
      afresh = clock.expectedIterations() > length / 2;
      if (recombinationIsDue(afresh)) {
        keep(recombine());
      }
      length *= growth;
    }
  }

  /** Cools from nothing at a high temperature, or from the best weeks at a low one. */
  private List<WeekSnapshot> anneal(boolean afresh, double length) {
    Subproblem start =
        afresh
            ? new Subproblem(whole.data(), WeekSnapshot.emptied(best), fleets.next(), whole.scale())
            : whole.startingFrom(best);
    double heat = afresh ? parameters.startTemperature() : parameters.warmTemperature();
    double reserve = recombinedAt > 0 && !clock.counted() ? recombinationSeconds(0.25) : 0;
    return new AnnealingRun(hybrid, start, pools, seeds).run(length, heat, reserve);
  }

  /** Crosses the best weeks with some that serve everybody. */
  private void keep(List<WeekSnapshot> weeks) {
    if (weeks.stream().mapToInt(week -> week.series().length).sum() < whole.data().seriesCount) {
      return;
    }
    if (!WeekSnapshot.feasible(best) || WeekSnapshot.vehicles(best) > whole.vehicles()) {
      best = weeks;
      improvedAt = clock.done();
    } else if (WeekSnapshot.feasible(weeks)) {
      pools.get(0).addAll(weeks);
      List<WeekSnapshot> joined = Crossover.of(whole, best, weeks);
      if (whole.scale().cheaper(WeekSnapshot.cost(joined), WeekSnapshot.cost(best))) {
        best = joined;
        improvedAt = clock.done();
      }
    }
    hybrid.offer(best);
  }

  private boolean recombinationIsDue(boolean moreRestarts) {
    double needed = recombinedAt == 0 && !clock.counted() ? FIRST_RECOMBINATION_SECONDS : 0;
    return (clock.done() - recombinedAt >= ITERATIONS_PER_RECOMBINATION
            || (!moreRestarts && recombinedAt > 0))
        && parameters.poolSize() > 0
        && WeekSnapshot.feasible(best)
        && clock.secondsLeft() > needed
        && whole.data().seriesCount >= FEWEST_RECOMBINED
        && Backend.available();
  }

  private double recombinationSeconds(double shareOfRest) {
    return Math.min(shareOfRest * clock.secondsLeft(), RECOMBINATION_TIME * hybrid.run().elapsed());
  }

  private List<WeekSnapshot> recombine() {
    recombinedAt = clock.done();
    WeekPool merged = new WeekPool(0, parameters.poolSize());
    pools.forEach(merged::addAll);
    Subproblem start = whole.startingFrom(best);
    Run run = hybrid.run();
    double end = run.elapsed() + (clock.counted() ? clock.secondsLeft() : recombinationSeconds(1));
    DoubleSupplier secondsLeft = () -> run.cancelled() ? 0 : end - run.elapsed();
    List<WeekSnapshot> columns =
        ColumnFilter.cheapest(start, merged.best(), parameters.columns(), secondsLeft);
    return SetPartitioning.improve(start, columns, secondsLeft.getAsDouble(), clock::outOfTime);
  }
}
