package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.assertProved;
import static org.contdvrp.exact.Proofs.cold;
import static org.contdvrp.exact.Proofs.objective;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How exact runs start and end. */
class ProverTest {
  private static final Instance SIX = shipped("instances-small/gen-6-1.vrp", 6);

  @ParameterizedTest
  @CsvSource({"SLOTS,CPSAT,6", "SLOTS,SCIP,6", "PAPER,CPSAT,2", "PAPER,SCIP,2"})
  void theSolverTakesAWarmStart(Formulation formulation, Solver solver, int customers) {
    Instance instance = shipped("instances-small/gen-6-1.vrp", customers);
    Result searched =
        assertProved(
            instance,
            cold(formulation, solver)
                .warmStart(true)
                .algorithm(Algorithm.THLNS)
                .iterations(20)
                .build());
    assertThat(start(searched).source()).isEqualTo("thlns");
    assertThat(start(searched).accepted()).isTrue();

    Plan plan = aDriverEach(instance);
    Result given = assertProved(instance, cold(formulation, solver).initialPlan(plan).build());
    assertThat(start(given).source()).isEqualTo("plan");
    assertThat(start(given).objective()).isEqualTo(ConTdvrp.check(instance, plan).objective());
    assertThat(start(given).accepted()).isTrue();
    assertThat(given.notes()).isEmpty();
  }

  @Test
  void anInfeasibleStartIsExplained() {
    List<Route> routes = aDriverEach(SIX).routes();
    Plan partial = new Plan(routes.subList(1, routes.size()));
    Result result = assertProved(SIX, slots().initialPlan(partial).build());
    assertThat(result.warmStart()).isNull();
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("no warm start", "customer " + routes.get(0).stops().get(0));
  }

  @Test
  void aRunCancelledAtOnceKeepsItsStartAndHasABound() {
    Result result =
        ConTdvrp.prove(SIX, slots().initialPlan(aDriverEach(SIX)).cancelled(() -> true).build());
    assertThat(result.stoppedBy()).isEqualTo(Result.StoppedBy.INTERRUPTED);
    assertThat(objective(result)).isEqualTo(start(result).objective());
    assertThat(result.lowerBound()).isPositive().isLessThan(BruteForce.optimum(SIX));
    assertThat(start(result).accepted()).isFalse();
    assertThat(result.notes()).singleElement().asString().contains("the run ended before");
  }

  @ParameterizedTest
  @EnumSource
  void aRunCancelledInTheSolverHasAValidBound(Solver solver) {
    Plan plan = aDriverEach(SIX);
    double weakest = ArcBound.of(new Run(SIX, slots().build()));
    AtomicBoolean cancelled = new AtomicBoolean();
    Settings settings =
        cold(Formulation.PAPER, solver)
            .initialPlan(plan)
            .timeLimit(2)
            .onProgress(
                step -> cancelled.set(step.lowerBound() != null && step.lowerBound() > weakest))
            .cancelled(cancelled::get)
            .build();
    Result result = ConTdvrp.prove(SIX, settings);
    assertThat(result.stoppedBy())
        .isEqualTo(cancelled.get() ? Result.StoppedBy.INTERRUPTED : Result.StoppedBy.TIME_LIMIT);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.lowerBound()).isBetween(weakest, BruteForce.optimum(SIX));
  }

  @ParameterizedTest
  @EnumSource(names = {"SLOTS", "PAPER"})
  void tooLargeAModelIsRefusedBeforeAnyWork(Formulation formulation) {
    Instance large = shipped("instances-large/gen-199-1.vrp", 199);
    List<Progress> work = new ArrayList<>();
    Settings settings =
        cold(formulation, Solver.CPSAT).warmStart(true).onProgress(work::add).build();
    assertThatThrownBy(() -> ConTdvrp.prove(large, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("199 customers", "variables and rows", "use solve");
    assertThat(work).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6-1,p2,CPSAT", "6-4,p3,SCIP", "10-1,p2,CPSAT", "10-3,p1,SCIP", "12-5,p3,CPSAT"})
  void provesAPublishedOptimum(String name, String profile, Solver solver) throws IOException {
    String[] row =
        Files.readAllLines(Published.values("small-optima.csv")).stream()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[0].equals(name) && cells[3].equals(profile))
            .findFirst()
            .orElseThrow();
    Instance instance =
        ConTdvrp.read(
            Published.benchmark("convrp-small/" + row[1]),
            Map.of("first", row[2], "profile", profile, "max-spread", row[4]));
    Result result = ConTdvrp.prove(instance, cold(Formulation.SLOTS, solver).build());
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(objective(result)).isCloseTo(Double.parseDouble(row[5]), within(1e-3));
  }

  @Test
  void aWarmStartThatMissesARuleIsLeftOut() {
    Instance flexible = TinyInstances.random(1, 3, Feature.FLEXIBLE_DEPARTURES);
    Run run = new Run(flexible, slots().warmStart(true).iterations(5).build());
    FirstPlan start = new FirstPlan(run);
    start.find(false, new Coverage("this", Set.of(), "so be it"));
    start.report();
    Result result = run.result(Result.StoppedBy.COMPLETED);
    assertThat(result.warmStart()).isNull();
    assertThat(result.notes()).containsExactly("this does not cover flexible departures; so be it");
    start.find(false, FirstPlan.COVERAGE);
    assertThat(run.best()).isNotNull();
  }

  private static Settings.Builder slots() {
    return cold(Formulation.SLOTS, Solver.CPSAT);
  }

  private static Instance shipped(String file, int customers) {
    return ConTdvrp.read(
        Path.of(file), Map.of("profile", "p2", "first", Integer.toString(customers)));
  }

  private static Plan aDriverEach(Instance instance) {
    List<Route> routes = new ArrayList<>();
    int driver = 0;
    for (Customer customer : instance.customers()) {
      driver++;
      for (Visit visit : customer.visits()) {
        routes.add(new Route(visit.day(), driver, List.of(customer.id())));
      }
    }
    return new Plan(routes);
  }

  private static Result.WarmStart start(Result result) {
    return Objects.requireNonNull(result.warmStart());
  }
}
