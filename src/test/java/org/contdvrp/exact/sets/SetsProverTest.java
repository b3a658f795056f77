package org.contdvrp.exact.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetsProverTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final SetsParameters STANDARD = SetsParameters.STANDARD;

  private static final List<Feature> RULES =
      List.of(
          Feature.FIXED_DRIVERS,
          Feature.TIME_WINDOWS,
          Feature.FLEXIBLE_DEPARTURES,
          Feature.DURATION_LIMIT,
          Feature.SEVERAL_TRIPS,
          Feature.LOADING,
          Feature.COST_OBJECTIVE,
          Feature.DISTANCE_OBJECTIVE,
          Feature.FLEET_OBJECTIVE);

  @Test
  void agreesWithBruteForceUnderEachRule() {
    Set<Result.Status> seen = EnumSet.noneOf(Result.Status.class);
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Instance instance = tiny(seed);
      double optimum = BruteForce.optimum(instance);
      Result result =
          ConTdvrp.prove(
              instance,
              cold().threads(1 + seed % 2).warmStart(seed % 10 == 0).iterations(5).build());
      seen.add(result.status());
      assertThat(result.status())
          .as(instance.name())
          .isEqualTo(Double.isFinite(optimum) ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE);
      assertFound(result, optimum, instance);
    }
    assertThat(seen).hasSize(2);
  }

  /** Pricing sees one set at a time, and every partition is left to branch and cut. */
  @Test
  void agreesWithBruteForceColumnByColumn() {
    for (int seed = 10_000; seed < 10_000 + SEEDS; seed++) {
      Instance instance = forOneRun(tiny(seed));
      assertFound(exhaust(instance, narrow(0)), BruteForce.optimum(instance), instance);
    }
  }

  /** Here the relaxation leaves a gap, which tiny instances rarely have. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void agreesWithSlotsByEitherWayOfPartitioning(int seed) {
    Instance instance =
        ConTdvrp.read(
            Path.of("instances-small/gen-12-" + (seed % 5 + 1) + ".vrp"),
            Map.of("profile", "p" + (seed % 3 + 1), "first", "9"));
    Result slots = ConTdvrp.prove(instance, cold().formulation(Formulation.SLOTS).build());
    assertThat(slots.status()).isEqualTo(Result.Status.OPTIMAL);
    assertFound(exhaust(instance, narrow(Members.MOST)), objective(slots), instance);
    assertFound(exhaust(instance, narrow(0)), objective(slots), instance);
  }

  @Test
  void theDirectSearchAndBranchAndCutAgreeOnLargerInstances() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Instance instance = forOneRun(TinyInstances.random(seed, 10, rules(seed)));
      double searched = objective(exhaust(instance, with(60, Members.MOST, 0)));
      assertFound(exhaust(instance, with(60, 0, STANDARD.mostCuts())), searched, instance);
      assertFound(exhaust(instance, with(60, 0, 0)), searched, instance);
    }
  }

  /** With no time to leave in, flexible departures are fixed ones, on tables of the other kind. */
  @Test
  void bothKindsOfTableAgree() {
    Instance fixed =
        ConTdvrp.read(
            Path.of("instances-large/gen-50-1.vrp"),
            Map.of("first", "" + Integer.getInteger("customers", 11), "profile", "p2"));
    Instance flexible =
        fixed.withRules(
            fixed.rules().toBuilder().departures(Departures.FLEXIBLE).horizon(1e-9).build());
    assertFound(exhaust(flexible, STANDARD), objective(exhaust(fixed, STANDARD)), flexible);
  }

  @Test
  void provesThePublishedOptima() throws IOException {
    List<String> rows = Files.readAllLines(Published.values("small-optima.csv"));
    assertThat(rows).hasSize(61);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Instance instance =
          ConTdvrp.read(
              Published.benchmark("convrp-small/" + cells[1]),
              Map.of("first", cells[2], "profile", cells[3], "max-spread", cells[4]));
      Result result = ConTdvrp.prove(instance, cold().build());
      assertThat(result.status()).as(row).isEqualTo(Result.Status.OPTIMAL);
      // The file rounds to four decimals.
      assertFound(result, Double.parseDouble(cells[5]) + 5e-5, instance);
    }
  }

  @Test
  void keepsAValidBoundWheneverItIsCancelled() {
    Instance instance = twelve();
    AtomicInteger polls = new AtomicInteger();
    double optimum =
        objective(
            ConTdvrp.prove(instance, cold().cancelled(() -> polls.incrementAndGet() < 0).build()));
    Set<Double> bounds = new HashSet<>();
    for (int after = 0; after < polls.get(); after += 1 + polls.get() / 20) {
      AtomicInteger left = new AtomicInteger(after);
      Result result =
          ConTdvrp.prove(instance, cold().cancelled(() -> left.decrementAndGet() < 0).build());
      assertThat(result.status()).isNotEqualTo(Result.Status.INFEASIBLE);
      assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
      bounds.add(result.lowerBound());
    }
    assertThat(bounds).hasSizeGreaterThan(2);
  }

  @Test
  void stopsWhenItsTablesDoNotFit() {
    Run run = new Run(twelve(), cold().threads(2).build());
    assertThat(SetsProver.run(run, new SetsParameters(60, 60, 3, 0, 60, 10_000)))
        .isEqualTo(SetsProver.Reached.OUT_OF_MEMORY);
    assertThat(run.closed()).isFalse();
  }

  @Test
  void isTheDefaultAboveTwelveCustomers() {
    assertThat(phases(twelve())).doesNotContain("sets");
    assertThat(phases(thirteen("fixed"))).contains("sets");
    assertThat(phases(thirteen("flexible"))).contains("sets");
  }

  @Test
  void namesAnotherFormulationForAnExport() {
    assertThatThrownBy(() -> ConTdvrp.export(twelve(), Formulation.SETS, ModelFormat.LP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--formulation slots");
  }

  private static List<String> phases(Instance instance) {
    List<String> phases = new ArrayList<>();
    ConTdvrp.prove(
        instance,
        cold().formulation(null).timeLimit(0).onProgress(step -> phases.add(step.phase())).build());
    assertThat(phases).isNotEmpty();
    return phases;
  }

  private static Instance thirteen(String departures) {
    return ConTdvrp.read(
        Path.of("instances-large/gen-50-1.vrp"), Map.of("first", "13", "departures", departures));
  }

  private static Instance twelve() {
    return ConTdvrp.read(Path.of("instances-small/gen-12-1.vrp"), Map.of("profile", "p2"));
  }

  private static Instance tiny(int seed) {
    Feature[] rules = rules(seed);
    boolean flexible = List.of(rules).contains(Feature.FLEXIBLE_DEPARTURES);
    boolean trips = List.of(rules).contains(Feature.SEVERAL_TRIPS);
    Instance instance = TinyInstances.random(seed, 5 - (flexible ? 1 : 0) - (trips ? 1 : 0), rules);
    // Brute force is slow where many trips have a free departure.
    return flexible && trips && instance.days() > 2
        ? TinyInstances.random(seed, 2, rules)
        : instance;
  }

  private static Feature[] rules(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return RULES.stream()
        .filter(rule -> random.nextDouble() < (RULES.indexOf(rule) < 6 ? 0.35 : 0.2))
        .toArray(Feature[]::new);
  }

  /** The fewest vehicles take several runs. */
  private static Instance forOneRun(Instance instance) {
    return instance.rules().objective() == Objective.VEHICLES_DISTANCE
        ? instance.withRules(instance.rules().toBuilder().objective(Objective.DISTANCE).build())
        : instance;
  }

  private static Settings.Builder cold() {
    return Settings.builder()
        .formulation(Formulation.SETS)
        .threads(1)
        .timeLimit(600)
        .warmStart(false)
        .diagnose(false);
  }

  private static SetsParameters narrow(int mostSearchedDrivers) {
    return with(1, mostSearchedDrivers, STANDARD.mostCuts());
  }

  private static SetsParameters with(int perRound, int mostSearchedDrivers, int mostCuts) {
    return new SetsParameters(
        perRound, perRound, mostSearchedDrivers, mostCuts, 3 * perRound, STANDARD.bytes());
  }

  private static Result exhaust(Instance instance, SetsParameters parameters) {
    Run run = new Run(instance, cold().build());
    SetsProver.Reached ending = SetsProver.run(run, parameters);
    assertThat(run.best() == null ? ending == SetsProver.Reached.EXHAUSTED : run.closed())
        .as(instance.name())
        .isTrue();
    return run.result(Result.StoppedBy.COMPLETED);
  }

  private static void assertFound(Result result, double optimum, Instance instance) {
    assertThat(objective(result)).as(instance.name()).isCloseTo(optimum, within(2e-4));
    assertThat(result.history())
        .as(instance.name())
        .allMatch(step -> step.lowerBound() == null || step.lowerBound() <= optimum + 1e-5);
  }

  private static double objective(Result result) {
    Schedule schedule = result.schedule();
    return schedule == null ? Double.POSITIVE_INFINITY : schedule.objective();
  }
}
