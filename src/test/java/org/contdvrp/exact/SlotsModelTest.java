package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.SEEDS;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.exact.slots.SlotsStages;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The parts of the slots model on their own, where no other part can hide a fault. */
class SlotsModelTest {
  private static final Settings SETTINGS = Proofs.cold(Formulation.SLOTS, Solver.CPSAT).build();

  static Stream<Set<Feature>> rules() {
    return Stream.of(
        Set.of(),
        Set.of(Feature.FLEXIBLE_DEPARTURES),
        Set.of(Feature.FIXED_DRIVERS, Feature.DISTANCE_OBJECTIVE),
        Set.of(Feature.FLEXIBLE_DEPARTURES, Feature.DISTANCE_OBJECTIVE));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void driverSetsRiseToTheOptimumAndNoFurther(Set<Feature> rules) {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = tiny(seed, rules.contains(Feature.FLEXIBLE_DEPARTURES) ? 3 : 6, rules);
      assertSetsReach(instance, BruteForce.optimum(instance));
    }
  }

  static void assertSetsReach(Instance instance, double optimum) {
    Run run = new Run(instance, SETTINGS);
    if (run.problem().customers() > 0) {
      DriverSets sets = Objects.requireNonNull(DriverSets.enumerate(run));
      assertThat(ArcBound.of(run)).as(instance.name()).isLessThanOrEqualTo(optimum + 1e-5);
      sets.tighten(sets.lowerBound() * 1.01);
      assertThat(sets.lowerBound()).as(instance.name()).isLessThanOrEqualTo(optimum + 1e-5);
      sets.tighten(Double.POSITIVE_INFINITY);
      assertThat(sets.lowerBound()).as(instance.name()).isCloseTo(optimum, within(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aHintSatisfiesEveryConstraint(Set<Feature> rules) {
    assertThat(
            IntStream.range(0, SEEDS).filter(seed -> assertHintHolds(tiny(seed, 5, rules))).count())
        .isPositive();
  }

  /** Returns whether the search found a plan to try. */
  static boolean assertHintHolds(Instance instance) {
    Settings brief = Settings.builder().threads(1).iterations(20).build();
    Schedule plan = ConTdvrp.solve(instance, brief).schedule();
    if (plan == null || plan.routes().isEmpty()) {
      return false;
    }
    Run run = new Run(instance, SETTINGS);
    run.offer(plan.plan());
    PlanModel pruned = new SlotsStages(run, true).get();
    assertHolds(pruned, instance, Objects.requireNonNull(run.best()));
    assertHolds(SlotsStages.whole(run.problem()), instance, plan);
    return true;
  }

  /** This is the model that runs where there are too many customers for driver sets. */
  @ParameterizedTest
  @EnumSource
  void theUnprunedModelHasTheOptimum(Solver solver) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = tiny(seed, 4, Set.of(Feature.FIXED_DRIVERS));
      Run run = new Run(instance, SETTINGS);
      SlotsModel slots = SlotsStages.whole(run.problem());
      Consumer<Values> offer = solution -> run.offer(slots.decode(solution));
      Backend.of(solver)
          .solve(
              new SolverJob(
                  slots.model(), null, 60, 1e-7, 1, 1, offer, run::raiseBound, () -> false));
      double optimum = BruteForce.optimum(instance);
      assertThat(run.upperBound()).as(instance.name()).isCloseTo(optimum, within(1e-4));
      assertThat(run.lowerBound()).as(instance.name()).isLessThanOrEqualTo(optimum + 1e-5);
    }
  }

  private static void assertHolds(PlanModel slots, Instance instance, Schedule plan) {
    Values hint = slots.encode(plan);
    assertThat(slots.model().brokenBy(hint, 1e-8)).as(instance.name()).isEmpty();
    assertThat(slots.model().objective().value(hint)).isCloseTo(plan.objective(), within(1e-8));
    Schedule decoded = ConTdvrp.check(instance, slots.decode(hint));
    assertThat(decoded.violations()).isEmpty();
    assertThat(decoded.objective()).isCloseTo(plan.objective(), within(1e-8));
    slots.forbid(hint);
    assertThat(slots.model().brokenBy(hint, 1e-8)).hasSize(1);
  }

  private static Instance tiny(int seed, int customers, Set<Feature> rules) {
    return TinyInstances.random(seed, customers, rules.toArray(Feature[]::new));
  }
}
