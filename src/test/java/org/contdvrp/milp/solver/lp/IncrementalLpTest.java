package org.contdvrp.milp.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.SplittableRandom;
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

  /** The program has an optimum, thousands of dense pivots away. */
  @Test
  void hearsAStop() {
    int size = 3_000;
    SplittableRandom random = new SplittableRandom(1);
    try (IncrementalLp lp = new IncrementalLp()) {
      for (int index = 0; index < size; index++) {
        lp.set(lp.addRow(1, Double.POSITIVE_INFINITY), lp.addColumn(random.nextDouble(1, 2)), 1);
      }
      for (int entry = 0; entry < 20 * size; entry++) {
        lp.set(random.nextInt(size), random.nextInt(size), random.nextDouble(0.1, 1));
      }
      assertThat(lp.solve(Double.POSITIVE_INFINITY, () -> true)).isNull();
    }
  }

  private static IncrementalLp.Optimum optimum(IncrementalLp lp) {
    return Objects.requireNonNull(lp.solve(Double.POSITIVE_INFINITY, () -> false));
  }
}
