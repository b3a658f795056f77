package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.model.Settings;
import org.contdvrp.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several trips in a row, over roads that take no time in one period and hours in the next. */
class SteepRoadsTest {
  @ParameterizedTest
  @ValueSource(longs = {7354, 8371, 8409})
  void setsFindsTheOptimum(long seed) {
    HardInstances drawn = new HardInstances(seed);
    Run run = new Run(drawn.instance(), Settings.builder().threads(1).timeLimit(600).build());
    assertThat(SetsProver.run(run)).isEqualTo(SetsProver.Reached.EXHAUSTED);
    assertThat(run.upperBound())
        .isCloseTo(Objects.requireNonNull(drawn.optimum(0)).objective(), withinPercentage(1e-3));
  }
}
