package org.contdvrp.exact.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.weeks.WeekBound;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListClosingTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  private static Settings threads(int threads) {
    return Settings.builder()
        .timeLimit(Double.POSITIVE_INFINITY)
        .threads(threads)
        .diagnose(false)
        .build();
  }

  /** Starts from the search's very first plan, so that the proof must find the optimum itself. */
  private static Run prove(Instance instance, int threads, int iterations) {
    Run run = new Run(instance, threads(threads));
    Schedule first =
        ConTdvrp.solve(instance, threads(1).toBuilder().iterations(iterations).build()).schedule();
    if (first != null && first.vehicles() > 0) {
      run.offer(first.plan());
      BoundDeadline deadline = new BoundDeadline(run, Double.POSITIVE_INFINITY, () -> false);
      WeekBound.raise(deadline, 0, threads, run::closed, new ListClosing(run));
    }
    return run;
  }

  private static void assertProved(Run run, double optimum) {
    String name = run.problem().instance().name();
    assertThat(run.lowerBound()).as(name).isLessThanOrEqualTo(optimum * (1 + 1e-7));
    assertThat(run.closed()).as(name).isTrue();
    assertThat(run.upperBound()).as(name).isCloseTo(optimum, withinPercentage(2e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "TIME_WINDOWS DURATION_LIMIT",
        "COST_OBJECTIVE",
        "FIXED_DRIVERS DISTANCE_OBJECTIVE"
      })
  void provesTheOptimumOfBruteForce(String rules) {
    Feature[] features =
        Stream.of(rules.split(" "))
            .filter(name -> !name.isEmpty())
            .map(Feature::valueOf)
            .toArray(Feature[]::new);
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = TinyInstances.random(seed, 6, features);
      Run run = prove(instance, 1 + seed % 2, 0);
      if (run.best() != null) {
        assertProved(run, BruteForce.optimum(instance));
        proved++;
      }
    }
    assertThat(proved).isGreaterThan(1);
  }

  /** With every set listed at no cost, only exact costs, cuts and branches can close the gap. */
  @Test
  void findsTheBestPartitionOfAListThatSaysNothing() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = TinyInstances.random(seed, 7);
      double optimum = BruteForce.optimum(instance);
      Run run = new Run(instance, threads(1 + seed % 2));
      SetList weeks = new SetList(1);
      new Random(seed)
          .longs(2000, 1, 1 << run.problem().seriesCount())
          .forEach(set -> weeks.put(new long[] {2 * set}, 0));
      double bound = Double.POSITIVE_INFINITY;
      ListClosing closing = new ListClosing(run);
      for (int drivers = 1; drivers <= Math.min(7, instance.rules().vehicles()); drivers++) {
        bound = Math.min(bound, closing.close(weeks, drivers, 10_000, rise -> {}, () -> false));
      }
      assertThat(bound)
          .as(instance.name())
          .isCloseTo(Math.min(10_000, optimum), withinPercentage(2e-4));
    }
  }

  @Test
  void agreesWithTheSetsFormulation() {
    Instance instance =
        ConTdvrp.read(
            Path.of("instances-large/gen-75-1.vrp"),
            Map.of("first", "20", "profile", "p3", "capacity", "70"));
    Settings sets = threads(2).toBuilder().formulation(Formulation.SETS).build();
    assertProved(prove(instance, 2, 20), ConTdvrp.prove(instance, sets).schedule().objective());
  }

  /** More than 63 series take several words. */
  @Test
  void provesAWeekOfManyShortRoutes() {
    Instance drawn =
        ConTdvrp.read(
            Path.of("instances-large/gen-75-1.vrp"), Map.of("first", "66", "profile", "p2"));
    Instance instance =
        drawn
            .withRules(drawn.rules().toBuilder().capacity(2).vehicles(34).build())
            .withCustomers(drawn.customers().stream().map(ListClosingTest::daily).toList());
    double found =
        ConTdvrp.solve(instance, threads(1).toBuilder().iterations(20_000).build())
            .schedule()
            .objective();
    Run run = prove(instance, 2, 2000);
    assertThat(run.closed()).isTrue();
    assertThat(run.upperBound()).isLessThanOrEqualTo(found * (1 + 1e-6));
  }

  private static Customer daily(Customer customer) {
    return customer.withVisits(List.of(new Visit(1, 1, 0), new Visit(2, 1, 0)));
  }
}
