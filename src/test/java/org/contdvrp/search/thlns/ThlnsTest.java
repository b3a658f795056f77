package org.contdvrp.search.thlns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.TinyInstances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThlnsTest {
  private static final Instance WEEK = Samples.inRushHours(Samples.week(30, 25, 1));

  /** The instances have asymmetric matrices, road times, missing roads and small fleets. */
  @Test
  void nearlyAlwaysFindsTheOptimumOfATinyInstance() {
    int solvable = 0;
    int optimal = 0;
    for (long seed = 100; seed < 160; seed++) {
      Instance instance =
          seed % 5 == 0
              ? TinyInstances.random(seed, 5, Feature.DISTANCE_OBJECTIVE)
              : TinyInstances.random(seed, 5);
      double optimum = BruteForce.optimum(instance);
      Schedule plan = ConTdvrp.solve(instance, Samples.settings(300).build()).schedule();
      assertThat(plan != null).as("a plan for seed %d", seed).isEqualTo(Double.isFinite(optimum));
      if (plan != null) {
        assertThat(plan.objective()).as("seed %d", seed).isGreaterThan(optimum - 1e-6);
        solvable++;
        optimal += plan.objective() < optimum + 1e-6 ? 1 : 0;
      }
    }
    assertThat(solvable).isGreaterThan(40);
    assertThat(optimal).isGreaterThan(solvable * 19 / 20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 25})
  void improvesOnAFirstFeasiblePlanAtAnySpread(double maxSpread) {
    Instance instance = Samples.inRushHours(Samples.week(30, maxSpread, 2));
    Schedule first = solve(instance, Samples.settings(0));
    Schedule later = solve(instance, Samples.settings(400));
    assertThat(later.vehicles()).as("some customers share a driver").isLessThan(30);
    assertThat(later.objective()).isLessThan(first.objective());
  }

  @Test
  void findsAGoodPlanWithAFleetThatIsSmallerThanItWouldChoose() {
    Instance instance = Samples.inRushHours(Samples.week(30, 12, 1));
    Schedule free = solve(instance, Samples.settings(200));
    int fleet = free.vehicles() - 1;
    Instance limited = instance.withRules(instance.rules().toBuilder().vehicles(fleet).build());
    assertThat(solve(limited, Samples.settings(1000)).objective())
        .isLessThan(1.15 * free.objective());
  }

  @Test
  void repeatsForTheSameSeedThreadsAndIterations() {
    Schedule plan = solve(WEEK, Samples.settings(10).threads(3).seed(7));
    assertThat(solve(WEEK, Samples.settings(10).threads(3).seed(7))).isEqualTo(plan);
    assertThat(solve(WEEK, Samples.settings(10).threads(3).seed(8))).isNotEqualTo(plan);
  }

  /** Cancels after a number of polls, so as to hit each phase without a clock. */
  @ParameterizedTest
  @ValueSource(longs = {0, 3_000, 120_000})
  @Timeout(60)
  void hasAPlanForAThousandCustomersWheneverItIsCancelled(long polls) {
    AtomicLong left = new AtomicLong(polls);
    Settings settings =
        Samples.settings(Long.MAX_VALUE).cancelled(() -> left.decrementAndGet() < 0).build();
    Result result = ConTdvrp.solve(Samples.inRushHours(Samples.week(1000, 30, 3)), settings);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.stoppedBy()).isEqualTo(Result.StoppedBy.INTERRUPTED);
  }

  @Test
  @Timeout(60)
  void stopsWhenItStalls() {
    Run run = new Run(Samples.week(8, 25, 4), Samples.settings(Long.MAX_VALUE).build());
    Thlns.run(run, new Budget(Double.POSITIVE_INFINITY, Long.MAX_VALUE, 200));
    assertThat(run.result(Result.StoppedBy.COMPLETED).iterations()).isBetween(200L, 2000L);
  }

  @Test
  void allocatesNextToNothingOnceItsArraysHaveGrown() {
    Run run = new Run(Samples.inRushHours(Samples.week(15, 25, 5)), Samples.settings(0).build());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    for (int index = 0; index < bytes.length; index++) {
      Budget.Meter meter = new Budget(Double.POSITIVE_INFINITY, 500L << index, 10_000).start(run);
      Thlns search = new Thlns(run, meter, new SplittableRandom(1));
      search.consider(new Template(new TemplateData(run.problem())));
      long before = threads.getCurrentThreadAllocatedBytes();
      search.improve(1);
      bytes[index] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat((bytes[1] - bytes[0]) / 500).as("bytes per further iteration").isLessThan(300);
  }

  @ParameterizedTest
  @CsvSource({
    "TIME_WINDOWS, time windows",
    "FIXED_DRIVERS, fixed drivers",
    "SEVERAL_TRIPS, several trips",
    "LOADING, loading times",
    "DURATION_LIMIT, a longest trip",
    "COST_OBJECTIVE, the objective cost",
    "FLEET_OBJECTIVE, the objective vehicles"
  })
  void declinesWhatItDoesNotCover(Feature extension, String name) {
    Run run = new Run(TinyInstances.random(1, 12, extension), Samples.settings(1).build());
    assertThatThrownBy(() -> Thlns.run(run, Budget.of(run.settings())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("THLNS does not cover", name);
  }

  /** The values are the least total times of the paper's table 3. */
  @ParameterizedTest
  @CsvSource({"6, p1, 63.47, 4497.72", "7, p1, 83.96, 7349.64", "8, p2, 73.04, 7533.1"})
  void reachesThePublishedValue(int number, String profile, String spread, double published) {
    Instance instance =
        ConTdvrp.read(
            Published.benchmark("convrp-0.7/Christofides_" + number + "_5_0.7.vrp"),
            Map.of("profile", profile, "max-spread", spread));
    assertThat(solve(instance, Samples.settings(200)).totalTime()).isLessThan(published);
  }

  private static Schedule solve(Instance instance, Settings.Builder settings) {
    Schedule plan = ConTdvrp.solve(instance, settings.build()).schedule();
    assertThat(plan).as("a plan").isNotNull();
    return Objects.requireNonNull(plan);
  }
}
