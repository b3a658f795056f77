package org.contdvrp.exact.sets.master;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** The linear relaxation of the partition, over some sets at the costs that they never beat. */
public final class LinearMaster implements AutoCloseable {
  /** What the solver is told that breaking a row costs. All other costs are scaled to match. */
  private static final double PENALTY = 1_000;

  private static final double ZERO = 1e-7;

  private final IncrementalLp program = new IncrementalLp();
  private final Members members;
  private final BranchNode branch;
  private final double unit;
  private final Map<Long, Integer> columns = new LinkedHashMap<>();
  private final Map<Long, Double> costs = new LinkedHashMap<>();
  private final Map<Long, Integer> cuts = new LinkedHashMap<>();

  /** Starts with no sets. Any row may be broken at a penalty, so there is always a solution. */
  public LinearMaster(Members members, BranchNode branch, double penalty) {
    this.members = members;
    this.branch = branch;
    unit = penalty / PENALTY;
    for (int bit = 0; bit < members.size(); bit++) {
      program.set(
          program.addRow(1, 1),
          program.addColumn(Math.min(PENALTY, branch.carrierCost(members, bit) / unit)),
          1);
    }
    for (int count = 0; count < branch.rows(); count++) {
      int row = program.addRow(branch.least(count), branch.most(count));
      program.set(row, program.addColumn(PENALTY), 1);
    }
  }

  public int size() {
    return columns.size();
  }

  public int cutCount() {
    return cuts.size();
  }

  /** Adds a set or changes its cost, and returns whether that was news. */
  public boolean put(long set, double cost) {
    Double before = costs.put(set, cost);
    // A set with no week must leave the solution, which one dearer than all penalties does.
    double scaled = Math.min(cost / unit, 2 * PENALTY * (members.size() + branch.rows()));
    Integer known = columns.get(set);
    if (known != null) {
      program.setCost(known, scaled);
      return before == null || before != cost;
    }
    int column = program.addColumn(scaled);
    columns.put(set, column);
    for (long rest = set; rest != 0; rest &= rest - 1) {
      program.set(Members.first(rest), column, 1);
    }
    for (int count = 0; count < branch.rows(); count++) {
      if (BranchNode.counts(members, count, set)) {
        program.set(members.size() + count, column, 1);
      }
    }
    cuts.forEach((cut, row) -> enter(cut, row, set, column));
    return true;
  }

  public void addCut(long cut) {
    int row = program.addRow(Double.NEGATIVE_INFINITY, TripleCuts.limit(cut));
    cuts.put(cut, row);
    columns.forEach((set, column) -> enter(cut, row, set, column));
  }

  /** Returns the sets and their costs. */
  public SetPool sets() {
    SetPool pool = new SetPool();
    costs.forEach(pool::add);
    return pool;
  }

  /** Returns the optimum; null where the run stopped or the solver failed. */
  public IncrementalLp.@Nullable Optimum solve(Run run) {
    return program.solve(run.remaining(), run::stopped);
  }

  public Duals duals(IncrementalLp.Optimum optimum) {
    double[] customers = new double[members.size()];
    double[] counts = new double[branch.rows()];
    Arrays.setAll(customers, bit -> unit * optimum.dual(bit));
    Arrays.setAll(counts, count -> unit * optimum.dual(members.size() + count));
    Map<Long, Double> prices = new LinkedHashMap<>();
    cuts.forEach((cut, row) -> prices.put(cut, unit * optimum.dual(row)));
    return new Duals(members, branch, customers, counts, prices);
  }

  /** Returns the sets that have a value, with it. */
  public Map<Long, Double> solution(IncrementalLp.Optimum optimum) {
    Map<Long, Double> values = new LinkedHashMap<>();
    columns.forEach(
        (set, column) -> {
          if (optimum.value(column) > ZERO) {
            values.put(set, optimum.value(column));
          }
        });
    return values;
  }

  @Override
  public void close() {
    program.close();
  }

  private void enter(long cut, int row, long set, int column) {
    if (TripleCuts.count(cut, set) > 0) {
      program.set(row, column, TripleCuts.count(cut, set));
    }
  }
}
