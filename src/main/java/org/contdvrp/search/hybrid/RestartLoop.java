package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.contdvrp.milp.Backend;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.recombination.ColumnFilter;
import org.contdvrp.search.hybrid.recombination.Crossover;
import org.contdvrp.search.hybrid.recombination.SetPartitioning;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/** Searches an instance as a whole: it cools again and again, and recombines the weeks met. */
final class RestartLoop {
  private static final int SHORTEST_CYCLE = 1500;
  private static final double GROWTH = 1.2;
  private static final int FEWEST_RECOMBINED = 20;
  private static final int ITERATIONS_PER_RECOMBINATION = 100_000;

  /** The share of the time so far that a recombination may take. */
  private static final double RECOMBINATION_TIME = 0.12;

  /** Loading the solver takes about a second, which a short run would miss. */
  private static final double FIRST_RECOMBINATION_SECONDS = 3;

  private final SearchClock clock;
  private final HybridParameters parameters;
  private final Subproblem whole;
  private final Consumer<List<WeekSnapshot>> offer;
  private final SplittableRandom seeds;
  private final List<WeekPool> pools;
  private final FleetSizes fleets;
  private List<WeekSnapshot> best;
  private long improvedAt;
  private long recombinedAt;

  RestartLoop(
      SearchClock clock,
      HybridParameters parameters,
      Subproblem whole,
      Consumer<List<WeekSnapshot>> offer) {
    this.clock = clock;
    this.parameters = parameters;
    this.whole = whole;
    this.offer = offer;
    seeds = new SplittableRandom(clock.run.settings().seed());
    pools =
        Stream.generate(() -> new WeekPool(parameters.poolMargin(), parameters.poolSize()))
            .limit(clock.run.settings().threads())
            .toList();
    fleets = new FleetSizes(whole);
    best = whole.weeks();
  }

  /**
   * Runs until the budget is spent.
   *
   * @param warm whether the first cooling builds on the district's weeks
   */
  void run(boolean warm) {
    double natural = parameters.cycleLength() * Math.pow(whole.terrain().seriesCount, 2);
    double length = Math.min((double) clock.stall(), Math.max(SHORTEST_CYCLE, natural));
    boolean afresh = !warm;
    while (!clock.over() && clock.done() - improvedAt <= clock.stall()) {
      long began = clock.done();
      Subproblem start =
          afresh
              ? new Subproblem(
                  whole.terrain(), WeekSnapshot.emptied(best), fleets.next(), whole.scale())
              : whole.startingFrom(best);
      double heat = afresh ? parameters.startTemperature() : parameters.warmTemperature();
      double reserve =
          recombinedAt > 0 && !clock.counted()
              ? Math.min(clock.secondsLeft() / 4, RECOMBINATION_TIME * clock.run.elapsed())
              : 0;
      List<WeekSnapshot> found =
          new AnnealingRun(clock, parameters, start, pools, seeds, offer)
              .run(length, heat, reserve);
      consider(found);
      fleets.learn(found, best, improvedAt > began);
      afresh = clock.expectedIterations() > length / 2;
      if (clock.done() - recombinedAt >= ITERATIONS_PER_RECOMBINATION
          || (!afresh && recombinedAt > 0)) {
        recombine();
      }
      length *= clock.stall() == Long.MAX_VALUE && natural > SHORTEST_CYCLE ? GROWTH : 1;
    }
  }

  private void consider(List<WeekSnapshot> weeks) {
    if (weeks.stream().mapToInt(week -> week.series().length).sum() < whole.terrain().seriesCount) {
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
    offer.accept(best);
  }

  private void recombine() {
    double needed = recombinedAt == 0 && !clock.counted() ? FIRST_RECOMBINATION_SECONDS : 0;
    if (parameters.poolSize() > 0
        && WeekSnapshot.feasible(best)
        && clock.secondsLeft() > needed
        && whole.terrain().seriesCount >= FEWEST_RECOMBINED
        && Backend.available()) {
      recombinedAt = clock.done();
      WeekPool merged = new WeekPool(0, parameters.poolSize());
      pools.forEach(merged::addAll);
      Subproblem district = whole.startingFrom(best);
      double now = clock.run.elapsed();
      double end =
          now
              + Math.min(
                  clock.secondsLeft(),
                  clock.counted() ? Double.POSITIVE_INFINITY : RECOMBINATION_TIME * now);
      DoubleSupplier secondsLeft = () -> end - clock.run.elapsed();
      List<WeekSnapshot> columns =
          ColumnFilter.cheapest(district, merged.best(), parameters.columns(), secondsLeft);
      double seconds = secondsLeft.getAsDouble();
      consider(SetPartitioning.improve(district, columns, seconds, clock::outOfTime));
    }
  }
}
