package org.contdvrp.milp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.model.Solver;
import org.junit.jupiter.api.Test;

class IntegerGridTest {
  /**
   * With its continuous term held at 0, the row has no room but the rounding of one coefficient.
   */
  @Test
  void anEquationThatOnlyABinaryMeetsKeepsItsSolution() {
    SplittableRandom random = new SplittableRandom(1);
    Model model = new Model();
    model.continuous("widest", 0, 50.000001);
    for (int row = 0; row < 200; row++) {
      double amount = random.nextDouble(0, 3);
      Linear sum =
          Linear.of(model.continuous("none_" + row, 0, 0)).add(amount, model.binary("on_" + row));
      model.equal("row_" + row, sum, amount);
    }
    SolverJob job =
        new SolverJob(model, null, 60, 0, 1, 1, solution -> {}, bound -> {}, () -> false);
    assertThat(Backend.of(Solver.CPSAT).solve(job).ending())
        .isEqualTo(SolverOutcome.Ending.OPTIMAL);
  }
}
