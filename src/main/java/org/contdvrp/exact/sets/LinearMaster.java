package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** The linear relaxation of the partition, over the sets that have been generated. */
final class LinearMaster implements AutoCloseable {
  /** What the solver is told that breaking a row costs. All other costs are scaled to match. */
  private static final double PENALTY = 1_000;

  private final IncrementalLp program = new IncrementalLp();
  private final Members members;
  private final BranchNode branch;
  private final double unit;
  private final Map<Integer, Long> sets = new LinkedHashMap<>();

  /** Starts with no sets. Any row may be broken at a penalty, so there is always a solution. */
  LinearMaster(Members members, BranchNode branch, double penalty) {
    this.members = members;
    this.branch = branch;
    unit = penalty / PENALTY;
    for (int bit = 0; bit < members.size(); bit++) {
      program.set(
          program.addRow(1, 1),
          program.addColumn(Math.min(PENALTY, members.carrierCost(bit) / unit)),
          1);
    }
    for (int count = 0; count < branch.rows(); count++) {
      int row = program.addRow(branch.least(count), branch.most(count));
      program.set(row, program.addColumn(PENALTY), 1);
    }
  }

  void add(long set, double cost) {
    int column = program.addColumn(cost / unit);
    sets.put(column, set);
    for (long rest = set; rest != 0; rest &= rest - 1) {
      program.set(Members.first(rest), column, 1);
    }
    for (int count = 0; count < branch.rows(); count++) {
      if (BranchNode.counts(members, count, set)) {
        program.set(members.size() + count, column, 1);
      }
    }
  }

  /** Returns the optimum; null where the run stopped or the solver failed. */
  IncrementalLp.@Nullable Optimum solve(Run run) {
    return program.solve(run.remaining(), run::stopped);
  }

  Duals duals(IncrementalLp.Optimum optimum) {
    double[] customers = new double[members.size()];
    double[] counts = new double[branch.rows()];
    Arrays.setAll(customers, bit -> unit * optimum.dual(bit));
    Arrays.setAll(counts, count -> unit * optimum.dual(members.size() + count));
    return new Duals(members, branch, customers, counts);
  }

  double[] counts(IncrementalLp.Optimum optimum) {
    double[] counts = new double[branch.rows()];
    sets.forEach(
        (column, set) -> {
          for (int count = 0; count < counts.length; count++) {
            counts[count] += BranchNode.counts(members, count, set) ? optimum.value(column) : 0;
          }
        });
    return counts;
  }

  @Override
  public void close() {
    program.close();
  }
}
