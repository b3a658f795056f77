package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.milp.solver.SolverOutcome;
import org.contdvrp.run.Run;

/** The partition of the customers into some given sets, as a model for CP-SAT or SCIP. */
final class IntegerMaster {
  private final Model model = new Model();
  private final List<Long> sets;
  private final List<Variable> chosen = new ArrayList<>();

  /** Holds the branch's plans that cost at most a target. The sets must have exact costs. */
  IntegerMaster(WeekCosts weeks, BranchNode branch, List<Long> sets, double target) {
    this.sets = sets;
    Members members = weeks.members();
    Linear cost = new Linear();
    for (long set : sets) {
      chosen.add(model.binary("x_" + chosen.size()));
      cost.add(weeks.cost(set), chosen.get(chosen.size() - 1));
    }
    for (int bit = 0; bit < members.size(); bit++) {
      long customer = 1L << bit;
      Linear served = sum(set -> (set & customer) != 0);
      if (Double.isFinite(members.carrierCost(bit))) {
        Variable outsourced = model.binary("z_" + members.node(bit));
        served.add(1, outsourced);
        cost.add(members.carrierCost(bit), outsourced);
      }
      model.equal("serve_" + members.node(bit), served, 1);
    }
    for (int row = 0; row < branch.rows(); row++) {
      addCount(members, branch, row);
    }
    model.atMost("target", cost, target);
    model.minimise(cost);
  }

  /** Offers the run each solution, and returns whether the solver came to an end. */
  boolean solve(
      Run run, Backend backend, Partitions partitions, double seconds, DoubleConsumer onBound) {
    SolverJob job =
        new SolverJob(
            model,
            null,
            seconds,
            Rounds.SOLVER_GAP,
            run.settings().threads(),
            run.settings().seed(),
            solution -> partitions.offer(decode(solution)),
            onBound,
            run::stopped);
    SolverOutcome.Ending ending = backend.solve(job).ending();
    if (ending == SolverOutcome.Ending.FAILED) {
      run.note("the solver gave up, so the proof is unfinished");
    }
    return ending == SolverOutcome.Ending.OPTIMAL || ending == SolverOutcome.Ending.INFEASIBLE;
  }

  private void addCount(Members members, BranchNode branch, int row) {
    Variable count = model.integer("count_" + row, branch.least(row), branch.most(row));
    model.equal(
        "counted_" + row, sum(set -> BranchNode.counts(members, row, set)).add(-1, count), 0);
  }

  private Linear sum(LongPredicate test) {
    Linear sum = new Linear();
    for (int index = 0; index < sets.size(); index++) {
      if (test.test(sets.get(index))) {
        sum.add(1, chosen.get(index));
      }
    }
    return sum;
  }

  private List<Long> decode(Values solution) {
    return IntStream.range(0, sets.size())
        .filter(index -> solution.chosen(chosen.get(index)))
        .mapToObj(sets::get)
        .toList();
  }
}
