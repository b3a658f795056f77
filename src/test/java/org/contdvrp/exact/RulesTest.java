package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.SEEDS;
import static org.contdvrp.exact.Proofs.assertProved;
import static org.contdvrp.exact.Proofs.cold;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.exact.slots.SlotsStages;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.milp.solver.lp.LinearPrograms;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Windows, trips, duration limits, the carrier and the fleet objective, against brute force. */
class RulesTest {
  /** Brute force and the unpruned model are slow under these rules. */
  private static final int FEWER_SEEDS = SEEDS / 2;

  private static final String ALL = "TIME_WINDOWS SEVERAL_TRIPS LOADING DURATION_LIMIT";

  /** The customers, and the rules. */
  static Stream<Arguments> cases() {
    return Stream.of(
        Arguments.of(5, "TIME_WINDOWS"),
        Arguments.of(3, "TIME_WINDOWS FLEXIBLE_DEPARTURES"),
        Arguments.of(4, "SEVERAL_TRIPS"),
        Arguments.of(4, "LOADING"),
        Arguments.of(4, "DURATION_LIMIT"),
        Arguments.of(3, "TIME_WINDOWS LOADING DURATION_LIMIT FLEXIBLE_DEPARTURES"),
        Arguments.of(5, "COST_OBJECTIVE FIXED_DRIVERS"),
        Arguments.of(4, ALL),
        Arguments.of(4, ALL + " COST_OBJECTIVE FIXED_DRIVERS"),
        Arguments.of(3, ALL + " FLEXIBLE_DEPARTURES"),
        Arguments.of(3, ALL + " COST_OBJECTIVE FLEXIBLE_DEPARTURES"));
  }

  static Stream<Arguments> fleetCases() {
    return Stream.of(
        Arguments.of(5, "FLEET_OBJECTIVE TIME_WINDOWS"),
        Arguments.of(3, ALL + " FLEET_OBJECTIVE FLEXIBLE_DEPARTURES"));
  }

  @ParameterizedTest
  @MethodSource({"cases", "fleetCases"})
  void theSearchTheProofAndBruteForceAgree(int customers, String rules) {
    for (int seed = 0; seed < FEWER_SEEDS; seed++) {
      Instance instance = tiny(seed, customers, rules);
      Result proof =
          assertProved(instance, cold(Formulation.SLOTS, Solver.values()[seed % 2]).build());
      double optimum = Proofs.objective(proof);
      Result search =
          ConTdvrp.solve(
              instance,
              Settings.builder()
                  .threads(1)
                  .iterations(3000)
                  .timeLimit(Double.POSITIVE_INFINITY)
                  .build());
      assertThat(Proofs.objective(search)).as(instance.name()).isCloseTo(optimum, within(1e-3));
      if (!rules.contains("FLEET")) {
        SlotsModelTest.assertSetsReach(instance, optimum);
      }
    }
  }

  /** Driver sets could hide a missing row, so this solves the model that export writes. */
  @ParameterizedTest
  @MethodSource("cases")
  void theUnprunedModelHasTheOptimum(int customers, String rules) {
    for (int seed = 0; seed < FEWER_SEEDS; seed++) {
      Instance instance = tiny(seed, Math.min(3, customers - 1), rules);
      // On its own, CP-SAT takes long to move free departures along its grid.
      Solver solver = rules.contains("FLEXIBLE") ? Solver.SCIP : Solver.CPSAT;
      assertUnprunedModelReaches(instance, solver, BruteForce.optimum(instance));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aHintSatisfiesEveryConstraint(int customers, String rules) {
    assertThat(
            IntStream.range(0, FEWER_SEEDS)
                .filter(seed -> SlotsModelTest.assertHintHolds(tiny(seed, customers + 1, rules)))
                .count())
        .isPositive();
  }

  /** Past the horizon a trip leaves as soon as it is loaded, which brute force does not cover. */
  @Test
  void anEarlyHorizonLeavesTheDeparturesFixed() {
    for (int seed = 0; seed < FEWER_SEEDS; seed++) {
      Instance drawn = tiny(seed, 2, ALL);
      // A small vehicle makes second trips common.
      Instance fixed = drawn.withRules(drawn.rules().toBuilder().capacity(3).vehicles(1).build());
      Rules.Builder flexible = fixed.rules().toBuilder().departures(Departures.FLEXIBLE);
      Instance atOnce = fixed.withRules(flexible.horizon(1e-9).build());
      double optimum = BruteForce.optimum(fixed);
      assertUnprunedModelReaches(atOnce, Solver.SCIP, optimum);
      SlotsModelTest.assertSetsReach(atOnce, optimum);
      Instance midday = fixed.withRules(flexible.horizon(12).build());
      double proved =
          Proofs.objective(ConTdvrp.prove(midday, cold(Formulation.SLOTS, Solver.CPSAT).build()));
      assertUnprunedModelReaches(midday, Solver.SCIP, proved);
    }
  }

  @Test
  void fewerVehiclesComeFirstEvenFromAShorterStart() {
    // The windows send one vehicle from east to west and back, where two would drive 42.
    List<Customer> customers =
        List.of(stop("east", 10, 10), stop("west", -10, 30), stop("far", 11, 51));
    Rules rules = Rules.builder().objective(Objective.VEHICLES_DISTANCE).build();
    Instance instance = new Instance("zigzag", 1, new Location(0, 0), customers, rules);
    Plan two =
        new Plan(
            List.of(new Route(1, 1, List.of("east", "far")), new Route(1, 2, List.of("west"))));
    Result result =
        assertProved(
            instance, Settings.builder().threads(1).timeLimit(60).initialPlan(two).build());
    assertThat(result.warmStart().objective()).isCloseTo(42, within(1e-9));
    assertThat(result.schedule().vehicles()).isEqualTo(1);
    assertThat(result.lowerBound()).isCloseTo(62, within(1e-4));
  }

  @Test
  void theDefaultWarmStartIsTheHybridsWhereThlnsDeclines() {
    Result result =
        assertProved(
            tiny(1, 4, "TIME_WINDOWS LOADING COST_OBJECTIVE"),
            Settings.builder().threads(1).timeLimit(60).iterations(300).build());
    assertThat(result.warmStart().source()).isEqualTo("hybrid");
  }

  @Test
  void thePaperModelDeclinesTheseRulesByName() {
    assertThatThrownBy(
            () -> ConTdvrp.prove(tiny(1, 4, ALL), cold(Formulation.PAPER, Solver.SCIP).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time windows", "several trips", "loading", "--formulation slots");
  }

  private static Customer stop(String id, double x, double time) {
    return new Customer(
        id, new Location(x, 0), List.of(new Visit(1, 1, 0, new TimeWindow(time, time))));
  }

  private static void assertUnprunedModelReaches(Instance instance, Solver solver, double optimum) {
    Run run = new Run(instance, cold(Formulation.SLOTS, solver).build());
    SlotsModel slots = SlotsStages.whole(run.problem());
    List<Values> solutions = new ArrayList<>();
    Backend.of(solver)
        .solve(
            new SolverJob(
                slots.model(), null, 60, 1e-7, 1, 1, solutions::add, run::raiseBound, () -> false));

    assertThat(solutions.isEmpty()).as(instance.name()).isEqualTo(Double.isInfinite(optimum));
    if (!solutions.isEmpty()) {
      Values best =
          LinearPrograms.polish(slots.model(), solutions.get(solutions.size() - 1), 0, () -> false);
      assertThat(best).as(instance.name()).isNotNull();
      Schedule plan = run.offer(slots.decode(best));
      assertThat(plan.violations()).as(instance.name()).isEmpty();
      assertThat(plan.objective()).as(instance.name()).isCloseTo(optimum, within(1e-4));
      assertThat(run.lowerBound()).as(instance.name()).isCloseTo(optimum, within(1e-3));
    }
  }

  private static Instance tiny(int seed, int customers, String rules) {
    return TinyInstances.random(
        seed, customers, Stream.of(rules.split(" ")).map(Feature::valueOf).toArray(Feature[]::new));
  }
}
