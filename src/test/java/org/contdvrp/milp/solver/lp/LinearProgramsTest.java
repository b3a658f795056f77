package org.contdvrp.milp.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.junit.jupiter.api.Test;

class LinearProgramsTest {
  private final Model model = new Model();
  private final Variable open = model.binary("open");
  private final Variable time = model.continuous("time", 0, 86_400);
  private final Values whole = new Values(model);

  LinearProgramsTest() {
    model.atLeast("from", Linear.of(time), 36_000);
    model.atMost("until", Linear.of(time).add(-1, open), 36_000 - 1e-5);
    model.minimise(new Linear().add(2, time).add(5, open).add(100));
  }

  @Test
  void theBoundIsJustBelowTheOptimum() {
    whole.set(open, 1);
    assertThat(LinearPrograms.lowerBound(model, whole, () -> false))
        .isBetween(72_105 - 1e-6, 72_105.0);
  }

  @Test
  void aNarrowMissIsProved() {
    assertThat(LinearPrograms.polish(model, whole, 0, () -> false)).isNull();
    assertThat(LinearPrograms.lowerBound(model, whole, () -> false))
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void roomKeepsASolutionOffItsLimits() {
    whole.set(open, 1);
    assertThat(LinearPrograms.polish(model, whole, 0, () -> false).get(time)).isEqualTo(36_000);
    assertThat(LinearPrograms.polish(model, whole, 1e-8, () -> false).get(time))
        .isBetween(36_000.0008, 36_000.0009);
  }
}
