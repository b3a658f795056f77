package org.contdvrp.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.junit.jupiter.api.Test;

class IncrementalLpTest {
  @Test
  void followsNewColumnsRowsAndCosts() {
    try (IncrementalLp lp = new IncrementalLp()) {
      for (int item = 0; item < 3; item++) {
        lp.set(lp.addRow(1, 1), lp.addColumn(3 + item), 1);
      }
      assertThat(optimum(lp).dual(2)).isCloseTo(5, within(1e-9));

      int pairs = 3;
      for (int item = 0; item < 3; item++) {
        int pair = lp.addColumn(2);
        lp.set(item, pair, 1);
        lp.set((item + 1) % 3, pair, 1);
      }
      assertThat(optimum(lp).objective()).isCloseTo(3, within(1e-9));
      assertThat(optimum(lp).value(pairs)).isCloseTo(0.5, within(1e-9));

      int onePair = lp.addRow(Double.NEGATIVE_INFINITY, 1);
      for (int item = 0; item < 3; item++) {
        lp.set(onePair, pairs + item, 1);
      }
      assertThat(optimum(lp).objective()).isCloseTo(5, within(1e-9));
      assertThat(optimum(lp).dual(onePair)).isNegative();

      lp.setCost(2, 1);
      assertThat(optimum(lp).objective()).isCloseTo(3, within(1e-9));

      lp.addRow(1, 1);
      assertThat(lp.solve(10, () -> false)).isNull();
    }
  }

  private static IncrementalLp.Optimum optimum(IncrementalLp lp) {
    return Objects.requireNonNull(lp.solve(Double.POSITIVE_INFINITY, () -> false));
  }
}
