package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.junit.jupiter.api.Test;

class ProverTest {
  private static final Settings COLD =
      Settings.builder().threads(1).timeLimit(60).warmStart(false).build();

  @Test
  void provesTheBruteForceOptimum() {
    for (int seed = 0; seed < 30; seed++) {
      assertProved(TinyInstances.random(seed, 5), COLD);
    }
  }

  private static Result assertProved(Instance instance, Settings settings) {
    double optimum = BruteForce.optimum(instance);
    Result result = ConTdvrp.prove(instance, settings);
    if (optimum == Double.POSITIVE_INFINITY) {
      assertThat(result.status()).as(instance.name()).isEqualTo(Result.Status.INFEASIBLE);
      assertThat(result.notes()).isNotEmpty();
      return result;
    }
    assertThat(result.status()).as(instance.name()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(Objects.requireNonNull(result.schedule()).objective())
        .as(instance.name())
        .isCloseTo(optimum, within(1e-4));
    assertThat(result.history())
        .allMatch(step -> step.lowerBound() == null || step.lowerBound() <= optimum + 1e-5);
    return result;
  }
}
