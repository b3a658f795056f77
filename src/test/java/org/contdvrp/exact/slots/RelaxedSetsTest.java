package org.contdvrp.exact.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.sets.SetsRelaxation;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pruning of large models, on instances that are small enough for brute force. */
class RelaxedSetsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final Settings BRIEF =
      Settings.builder().threads(1).iterations(0).timeLimit(60).build();

  @ParameterizedTest
  @CsvSource({
    "6,",
    "5,FIXED_DRIVERS",
    "5,TIME_WINDOWS",
    "5,COST_OBJECTIVE",
    "3,FLEXIBLE_DEPARTURES",
    "3,SEVERAL_TRIPS",
    "4,LOADING"
  })
  void aCutoffAtOrAboveTheOptimumKeepsIt(int customers, Feature rule) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance =
          rule == null
              ? TinyInstances.random(seed, customers)
              : TinyInstances.random(seed, customers, rule);
      double optimum = BruteForce.optimum(instance);
      Run run = new Run(instance, BRIEF);
      Schedule start = seed % 2 == 0 ? null : ConTdvrp.solve(instance, BRIEF).schedule();
      if (start != null) {
        run.offer(start.plan());
      }
      if (run.problem().customers() > 0) {
        SetsRelaxation relaxation =
            Objects.requireNonNull(
                SetsRelaxation.of(
                    run,
                    bound ->
                        assertThat(bound).as(instance.name()).isLessThanOrEqualTo(optimum + 1e-5)));
        double cutoff = optimum * (seed % 3 == 0 ? 1.2 : 1 + 1e-5);
        SetBounds sets = new RelaxedSets(run, relaxation);
        sets.tighten(cutoff);
        sets.offerPlan(cutoff);
        Rounds rounds = new Rounds(run, Backend.of(Solver.CPSAT), sets.prune(cutoff).slots());
        assertThat(rounds.startFits()).as(instance.name()).isEqualTo(run.best() != null);
        rounds.solve();
        assertThat(run.upperBound()).as(instance.name()).isCloseTo(optimum, within(1e-4));
        assertThat(run.closed() || rounds.provedInfeasible()).as(instance.name()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void slotsProvesWhatSetsDoesBeyondTheListedSizes(boolean warm) {
    Instance instance =
        ConTdvrp.read(
            Path.of("instances-large/gen-50-1.vrp"),
            Map.of("first", "20", "capacity", "60", "profile", "p2"));
    Settings.Builder settings = BRIEF.toBuilder().iterations(20).warmStart(warm);
    Result slots = ConTdvrp.prove(instance, settings.formulation(Formulation.SLOTS).build());
    Result sets = ConTdvrp.prove(instance, settings.formulation(Formulation.SETS).build());
    assertThat(slots.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(slots.lowerBound()).isCloseTo(sets.lowerBound(), within(1e-2));
  }
}
