package org.contdvrp.exact.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesProverTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final long BYTES = RoutesParameters.STANDARD.bytes();

  /** Tiny instances need weak relaxations to get as far as cuts, listings and branches. */
  private static final List<RoutesParameters> WAYS =
      List.of(
          RoutesParameters.STANDARD,
          new RoutesParameters(2, 0, 0, 0, 0, BYTES),
          new RoutesParameters(1, 9, 0, 0, 0, BYTES),
          new RoutesParameters(0, 0, 10, 100_000, 0, BYTES),
          new RoutesParameters(2, 9, 10, 100_000, 100_000, BYTES));

  @Test
  void agreesWithBruteForceInEveryWay() {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = DayInstances.random(seed, 4 + seed % 2);
      double optimum = BruteForce.optimum(instance);
      for (RoutesParameters way : WAYS) {
        judge(instance, prove(instance, way, () -> false), optimum, way, faults);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** Here the relaxation leaves a gap, which tiny instances rarely have. */
  @Test
  void allWaysAgreeOnLargerInstances() {
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Instance instance = DayInstances.random(-1 - seed, 9);
      List<Result> results = WAYS.stream().map(way -> prove(instance, way, () -> false)).toList();
      double best = results.stream().mapToDouble(RoutesProverTest::objective).min().orElseThrow();
      for (int way = 0; way < WAYS.size(); way++) {
        judge(instance, results.get(way), best, WAYS.get(way), faults);
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theBoundHoldsWheneverItIsStopped() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Instance instance = DayInstances.random(seed, 4);
      AtomicInteger polls = new AtomicInteger(seed % 25);
      Result result =
          prove(instance, WAYS.get(seed % WAYS.size()), () -> polls.decrementAndGet() < 0);
      double optimum = BruteForce.optimum(instance);
      assertThat(boundsHold(result, optimum)).as(instance.name()).isTrue();
      assertThat(result.status() == Status.INFEASIBLE && Double.isFinite(optimum)).isFalse();
    }
  }

  @Test
  void givesUpWhereTheLabelsDoNotFit() {
    Result result =
        prove(DayInstances.random(1, 9), new RoutesParameters(7, 3, 0, 0, 0, 0), () -> false);
    assertThat(result.stoppedBy()).isEqualTo(StoppedBy.MEMORY_LIMIT);
  }

  @Test
  void provesTheFewestVehiclesFirst() {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Instance drawn = DayInstances.random(seed, 4);
      Instance instance =
          drawn.withRules(drawn.rules().toBuilder().objective(Objective.VEHICLES_DISTANCE).build());
      BruteForce.Optimum optimum = BruteForce.best(instance);
      Result result = ConTdvrp.prove(instance, cold().formulation(Formulation.SETS).build());
      List<String> faults = new ArrayList<>();
      judge(instance, result, optimum.objective(), RoutesParameters.STANDARD, faults);
      assertThat(faults).isEmpty();
    }
  }

  /** The optima are those of Lera-Romero, Miranda Bront and Soulignac (2020). */
  @ParameterizedTest
  @CsvSource({"R102_25.json, 7497.758", "RC201_25.json, 8375.472"})
  void provesPublishedOptima(String file, double optimum) {
    Result result =
        ConTdvrp.prove(
            ConTdvrp.read(Published.benchmark("dabia/" + file), Map.of()), cold().build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(objective(result)).isBetween(optimum - 1e-3, optimum + 1e-3);
  }

  private static Settings.Builder cold() {
    return Settings.builder().threads(1).timeLimit(60).warmStart(false).diagnose(false);
  }

  private static Result prove(Instance instance, RoutesParameters way, BooleanSupplier cancelled) {
    Run run = new Run(instance, cold().cancelled(cancelled).build());
    return run.result(RoutesProver.run(run, Backend.of(Solver.CPSAT), way));
  }

  private static void judge(
      Instance instance, Result result, double optimum, RoutesParameters way, List<String> faults) {
    boolean proved =
        Double.isFinite(optimum)
            ? result.status() == Status.OPTIMAL
                && Math.abs(objective(result) - optimum) <= margin(optimum)
            : result.status() == Status.INFEASIBLE;
    if (!proved || !boundsHold(result, optimum)) {
      faults.add(
          "%s by %s: %s from %s to %s, not %s%n"
              .formatted(
                  instance.name(),
                  way,
                  result.status(),
                  result.lowerBound(),
                  objective(result),
                  optimum));
    }
  }

  private static boolean boundsHold(Result result, double optimum) {
    return result.history().stream()
        .allMatch(
            step -> step.lowerBound() == null || step.lowerBound() <= optimum + margin(optimum));
  }

  /** The gap that counts as optimal, and as much again for the rules' tolerance. */
  private static double margin(double optimum) {
    return 2e-6 * (10 + optimum);
  }

  private static double objective(Result result) {
    Schedule schedule = result.schedule();
    return schedule == null ? Double.POSITIVE_INFINITY : schedule.objective();
  }
}
