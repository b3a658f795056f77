package org.contdvrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls that run at once in one JVM give what they give alone. */
@Timeout(300)
class SideBySideTest {
  private static final Instance LARGE = read("instances-large/gen-50-1.vrp");
  private static final Instance SMALL = read("instances-small/gen-6-1.vrp");

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void twoSearchesOfOneInstance(Algorithm algorithm) {
    Call first = search(algorithm, 1);
    Call second = search(algorithm, 2);
    List<Result> results = together(first, second);
    assertSame(results.get(0), first.alone());
    assertSame(results.get(1), second.alone());
  }

  @ParameterizedTest
  @CsvSource({"SLOTS, CPSAT", "SETS, SCIP"})
  void aSearchAndTwoProofs(Formulation formulation, Solver solver) {
    Call search = search(Algorithm.HYBRID, 1);
    Settings exact = endless().formulation(formulation).solver(solver).warmStart(false).build();
    Instance other = read("instances-small/gen-6-2.vrp");
    List<Result> results =
        together(
            search,
            new Call(ConTdvrp::prove, SMALL, exact),
            new Call(ConTdvrp::prove, other, exact));
    assertSame(results.get(0), search.alone());
    assertProves(results.get(1), SMALL);
    assertProves(results.get(2), other);
  }

  @Test
  void cancellingOneLeavesTheOther() {
    Call search = search(Algorithm.HYBRID, 1);
    AtomicBoolean stop = new AtomicBoolean();
    Settings brief =
        endless()
            .onProgress(progress -> stop.compareAndSet(false, progress.objective() != null))
            .cancelled(stop::get)
            .build();
    List<Result> results = together(search, new Call(ConTdvrp::solve, LARGE, brief));
    assertSame(results.get(0), search.alone());
    assertThat(results.get(1).stoppedBy()).isEqualTo(Result.StoppedBy.INTERRUPTED);
  }

  private record Call(
      BiFunction<Instance, Settings, Result> method, Instance instance, Settings settings) {
    Result alone() {
      return method.apply(instance, settings);
    }

    /** Waits at its first report for the others' first, so that all are under way at once. */
    Result meeting(Phaser others) {
      AtomicBoolean met = new AtomicBoolean();
      Consumer<Progress> meet =
          progress -> {
            if (!met.getAndSet(true)) {
              others.arriveAndAwaitAdvance();
            }
            settings.onProgress().accept(progress);
          };
      try {
        return method.apply(instance, settings.toBuilder().onProgress(meet).build());
      } finally {
        // A call that fails early must not leave the others waiting.
        others.forceTermination();
      }
    }
  }

  private static List<Result> together(Call... calls) {
    Phaser all = new Phaser(calls.length);
    List<CompletableFuture<Result>> running =
        Stream.of(calls)
            .map(
                call ->
                    CompletableFuture.supplyAsync(
                        () -> call.meeting(all), task -> new Thread(task).start()))
            .toList();
    return running.stream().map(CompletableFuture::join).toList();
  }

  private static void assertSame(Result beside, Result alone) {
    assertThat(beside.schedule()).isNotNull().isEqualTo(alone.schedule());
    assertThat(beside.iterations()).isEqualTo(alone.iterations());
    assertThat(beside.stoppedBy()).isEqualTo(alone.stoppedBy());
  }

  private static void assertProves(Result proof, Instance instance) {
    assertThat(proof.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(proof.lowerBound()).isCloseTo(BruteForce.optimum(instance), within(1e-3));
  }

  private static Call search(Algorithm algorithm, long seed) {
    long iterations = algorithm == Algorithm.HYBRID ? 1000 : 30;
    return new Call(
        ConTdvrp::solve,
        LARGE,
        endless().algorithm(algorithm).seed(seed).threads(2).iterations(iterations).build());
  }

  private static Settings.Builder endless() {
    return Settings.builder().timeLimit(Double.POSITIVE_INFINITY).threads(1);
  }

  private static Instance read(String file) {
    return ConTdvrp.read(Path.of(file), Map.of("profile", "p3"));
  }
}
