package org.contdvrp.milp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.contdvrp.model.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConfirmedTest {
  @ParameterizedTest
  @EnumSource
  void noClaimOfTheSearcherIsPassedOn(Ending claimed) {
    Model model = new Model();
    Variable x = model.integer("x", 0, 10);
    model.atLeast("least", Linear.of(x), 2.5);
    model.minimise(Linear.of(x));
    Backend mistaken =
        job -> {
          Values seven = new Values(model);
          seven.set(x, 7);
          job.onSolution().accept(seven);
          job.onBound().accept(7);
          return new SolverOutcome(claimed, false);
        };
    List<Values> solutions = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    SolverOutcome outcome =
        new Confirmed(mistaken, Backend.of(Solver.CPSAT))
            .solve(
                new SolverJob(model, null, 60, 0, 1, 1, solutions::add, bounds::add, () -> false));

    assertThat(outcome.ending()).isEqualTo(Ending.OPTIMAL);
    assertThat(outcome.withheld()).isGreaterThanOrEqualTo(7);
    assertThat(solutions).map(solution -> solution.get(x)).startsWith(7.0).endsWith(3.0);
    assertThat(bounds)
        .allMatch(bound -> bound <= 3)
        .last()
        .satisfies(bound -> assertThat(bound).isCloseTo(3, within(1e-6)));
  }
}
