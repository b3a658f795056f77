package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.LowerBounds;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;

/** How exact and bound go from method to method. */
class MethodChoiceTest {
  private static final Instance SIX =
      ConTdvrp.read(Path.of("instances-small/gen-6-1.vrp"), Map.of("profile", "p3"));
  private static final ProofMethod GIVES_UP =
      new ProofMethod(null, problem -> true, (run, start) -> StoppedBy.MEMORY_LIMIT);
  private static final ProofMethod FILLS_THE_HEAP =
      new ProofMethod(
          null,
          problem -> true,
          (run, start) -> {
            throw new OutOfMemoryError();
          });

  @Test
  void theNextMethodTakesOver() {
    Run run = new Run(SIX, settings().build());
    List<ProofMethod> methods = new ArrayList<>(List.of(GIVES_UP, FILLS_THE_HEAP));
    methods.addAll(ProofMethod.choose(run.problem(), null));
    Result result = run.result(new Prover(run, methods).closeGap());
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.lowerBound()).isCloseTo(BruteForce.optimum(SIX), within(1e-3));
  }

  @Test
  void theGeneralBoundsComeLast() {
    Run run = new Run(SIX, settings().build());
    new Prover(run, List.of(GIVES_UP)).closeGap();
    Run alone = new Run(SIX, settings().build());
    LowerBounds.raise(alone, alone.remaining());
    assertThat(run.best()).isNotNull();
    assertThat(run.lowerBound()).isBetween(0.99 * alone.lowerBound(), BruteForce.optimum(SIX));
  }

  @ParameterizedTest
  @NullSource
  @EnumSource(names = "SETS")
  void takesAnySize(Formulation formulation) {
    Instance large = ConTdvrp.read(Path.of("instances-large/gen-199-1.vrp"));
    Result result =
        ConTdvrp.prove(large, settings().formulation(formulation).timeLimit(0.2).build());
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.lowerBound()).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"FIXED_DRIVERS", "TIME_WINDOWS", "COST_OBJECTIVE", "FLEET_OBJECTIVE"})
  void boundEndsWithTheOptimumAndShowsNoPlan(Feature rule) {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance = TinyInstances.random(seed, 4, rule);
      Rules distance = instance.rules().toBuilder().objective(Objective.DISTANCE).build();
      double optimum =
          BruteForce.optimum(
              rule == Feature.FLEET_OBJECTIVE ? instance.withRules(distance) : instance);
      Result result = ConTdvrp.bound(instance, settings().build());
      assertThat(result.schedule()).isNull();
      assertThat(result.history()).extracting(Progress::objective).allMatch(cost -> cost == null);
      if (Double.isFinite(optimum)) {
        assertThat(result.status()).isEqualTo(Result.Status.UNKNOWN);
        assertThat(result.lowerBound()).isBetween(optimum * (1 - 1e-5), optimum);
      } else {
        assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
      }
    }
  }

  /** Any 5 of 30 customers fit a vehicle, so every descent meets the same choices. */
  @Test
  void theForecastCountsTheSetsThatFit() {
    List<Customer> customers =
        Stream.iterate(0, id -> id + 1)
            .limit(30)
            .map(id -> new Customer("c" + id, new Location(id, 1), List.of(new Visit(1, 2, 0))))
            .toList();
    Problem problem =
        new Problem(
            new Instance(
                "row", 1, new Location(0, 0), customers, Rules.builder().capacity(10).build()));
    double bytes = 30 * 78 + 435 * 86 + 4_060 * 94 + 27_405 * 102 + 142_506 * 110;
    assertThat(TableForecast.bytes(problem, Double.POSITIVE_INFINITY))
        .isCloseTo(bytes, Percentage.withPercentage(1e-6));
    assertThat(TableForecast.fits(problem, (long) (1.1 * bytes))).isTrue();
    assertThat(TableForecast.fits(problem, (long) (0.9 * bytes))).isFalse();
  }

  private static Settings.Builder settings() {
    return Settings.builder().timeLimit(60).threads(1).diagnose(false);
  }
}
