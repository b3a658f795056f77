package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;

/** Exact runs, judged by brute force. */
final class Proofs {
  /** Raise it with {@code -Dseeds} after a change to a bound or a cut. */
  static final int SEEDS = Integer.getInteger("seeds", 8);

  private Proofs() {}

  static Settings.Builder cold(Formulation formulation, Solver solver) {
    return Settings.builder()
        .formulation(formulation)
        .solver(solver)
        .threads(1)
        .timeLimit(60)
        .warmStart(false)
        .diagnose(false);
  }

  /**
   * Asserts the true optimum or proved infeasibility, and that no bound on the way was above it.
   */
  static Result assertProved(Instance instance, Settings settings) {
    double optimum = BruteForce.optimum(instance);
    Result result = ConTdvrp.prove(instance, settings);
    assertThat(result.status())
        .as(instance.name())
        .isEqualTo(Double.isFinite(optimum) ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE);
    assertThat(objective(result)).as(instance.name()).isCloseTo(optimum, within(1e-4));
    assertThat(result.history())
        .as(instance.name())
        .allMatch(step -> step.lowerBound() == null || step.lowerBound() <= optimum + 1e-5);
    return result;
  }

  static double objective(Result result) {
    Schedule schedule = result.schedule();
    return schedule == null ? Double.POSITIVE_INFINITY : schedule.objective();
  }
}
