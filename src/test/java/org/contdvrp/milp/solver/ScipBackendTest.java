package org.contdvrp.milp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ScipBackendTest {
  private final List<Values> solutions = new ArrayList<>();
  private final List<Double> bounds = new ArrayList<>();

  @Test
  void takesAFeasibleHintOnly() {
    Model model = new Model();
    Variable x = model.integer("x", 0, 10);
    model.atLeast("least", Linear.of(x), 2.5);
    model.minimise(Linear.of(x).add(100));
    Values hint = new Values(model);
    assertThat(solve(model, hint, 60, Integer.MAX_VALUE))
        .isEqualTo(new SolverOutcome(Ending.OPTIMAL, false));
    assertThat(bounds.get(bounds.size() - 1)).isBetween(103 - 1e-5, 103.0);

    solutions.clear();
    hint.set(x, 7);
    assertThat(solve(model, hint, 60, Integer.MAX_VALUE))
        .isEqualTo(new SolverOutcome(Ending.OPTIMAL, true));
    assertThat(solutions).map(solution -> solution.get(x)).startsWith(7.0).endsWith(3.0);
  }

  @Test
  void reportsWhileItWorksAndStopsWhenAsked() {
    SolverOutcome outcome = solve(marketSplit(), null, Double.POSITIVE_INFINITY, 5);
    assertThat(outcome.ending()).isEqualTo(Ending.STOPPED);
    assertThat(bounds).hasSizeGreaterThanOrEqualTo(5);
    assertThat(solutions).isNotEmpty();
  }

  @Test
  void stopsAtItsTimeLimit() {
    assertThat(solve(marketSplit(), null, 0.2, Integer.MAX_VALUE).ending())
        .isEqualTo(Ending.STOPPED);
  }

  private SolverOutcome solve(Model model, @Nullable Values hint, double seconds, int reports) {
    return Backend.forSolutions()
        .solve(
            new SolverJob(
                model,
                hint,
                seconds,
                1e-7,
                1,
                1,
                solutions::add,
                bounds::add,
                () -> bounds.size() >= reports));
  }

  /** Small, and far beyond branch and bound (Cornuéjols and Dawande). */
  private static Model marketSplit() {
    Model model = new Model();
    SplittableRandom random = new SplittableRandom(1);
    List<Variable> items = IntStream.range(0, 60).mapToObj(i -> model.binary("x" + i)).toList();
    Linear missed = new Linear();
    for (int row = 0; row < 7; row++) {
      Variable slack = model.continuous("slack" + row, 0, 1500);
      Linear share = Linear.of(slack);
      items.forEach(item -> share.add(random.nextInt(100), item));
      model.equal("share" + row, share, 1500);
      missed.add(1, slack);
    }
    model.minimise(missed);
    return model;
  }
}
