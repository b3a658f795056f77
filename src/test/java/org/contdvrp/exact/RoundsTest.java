package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.cold;
import static org.contdvrp.exact.Proofs.objective;

import java.nio.file.Path;
import org.contdvrp.ConTdvrp;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.slots.SlotsStages;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverOutcome;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solvers that err or give up. */
class RoundsTest {
  /** Times in seconds, and roads that take no time in one period and hours in the next. */
  @ParameterizedTest
  @CsvSource({
    "gives-up,true,179071.43",
    "false-bound,false,36740.33",
    "knife-edge,true,110000",
    "false-optimum,false,52714.29"
  })
  void steepSlotsMisleadNeitherSolver(String name, boolean warm, double optimum) {
    for (Solver solver : Solver.values()) {
      Settings settings = cold(Formulation.SLOTS, solver).warmStart(warm).iterations(100).build();
      Result result = ConTdvrp.prove(read(name), settings);
      assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
      assertThat(objective(result)).isCloseTo(optimum, within(1e-6 * optimum));
      assertThat(result.lowerBound()).isLessThan(optimum + 0.01);
    }
  }

  @Test
  void theDefaultProvesALongSparseWeekWithTrips() {
    Result result =
        ConTdvrp.prove(read("false-optimum"), Settings.builder().threads(1).timeLimit(60).build());
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(objective(result)).isCloseTo(52714.29, within(0.06));
  }

  @ParameterizedTest
  @CsvSource({"FAILED,0,gave up", "INFEASIBLE,0,refutes", "OPTIMAL,1e9,refutes"})
  void aSolverThatFailsCostsNeitherPlanNorBound(Ending ending, double bound, String note) {
    Instance instance = ConTdvrp.read(Path.of("instances-small/gen-6-1.vrp"));
    Settings settings = Settings.builder().threads(1).iterations(20).build();
    Result start = ConTdvrp.solve(instance, settings);
    Run run = new Run(instance, settings);
    run.offer(start.schedule().plan());
    run.raiseBound(1);
    Backend faulty =
        job -> {
          job.onBound().accept(bound);
          return new SolverOutcome(ending, true);
        };
    new Rounds(run, faulty, SlotsStages.whole(run.problem())).solve();

    Result result = run.result(Result.StoppedBy.COMPLETED);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(objective(result)).isEqualTo(objective(start));
    assertThat(result.lowerBound()).isEqualTo(1);
    assertThat(result.notes()).singleElement().asString().contains(note);
  }

  private static Instance read(String name) {
    return ConTdvrp.read(Path.of("src/test/resources/proofs", name + ".json"));
  }
}
