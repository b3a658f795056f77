package org.contdvrp.exact.sets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.run.Run;

/** Solves the linear master of a branch over all sets, at their exact costs. */
final class ColumnGeneration {
  /** A reduced cost above minus this share of the bound counts as 0. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The most sets that a pricing keeps, after none of the others was worth adding. */
  private static final int MOST_CANDIDATES = 250_000;

  private final Run run;
  private final Members members;
  private final WeekCosts weeks;
  private final SetPricing pricing;
  private final SetsParameters parameters;
  private final Map<Long, Double> columns = new LinkedHashMap<>();

  ColumnGeneration(Run run, WeekCosts weeks, SetPricing pricing, SetsParameters parameters) {
    this.run = run;
    members = weeks.members();
    this.weeks = weeks;
    this.pricing = pricing;
    this.parameters = parameters;
  }

  /** Returns the sets so far, with their costs. */
  Map<Long, Double> columns() {
    return columns;
  }

  /** Starts every later master with a set, if its week costs less than a limit. */
  void seed(long set, double limit) {
    double cost = weeks.below(set, limit);
    if (cost < limit) {
      columns.put(set, cost);
    }
  }

  /**
   * Generates sets until none is missing, or the bound reaches a cutoff.
   *
   * @param onBound told of each bound on the way
   */
  Relaxation relax(BranchNode branch, double cutoff, DoubleConsumer onBound) {
    double[] none = new double[branch.rows()];
    // No cost is negative, so prices of 0 stand in if the linear solver fails at once.
    Relaxation last =
        Relaxation.of(
            branch, new Duals(members, branch, new double[members.size()], none), 0, none);
    try (LinearMaster master = new LinearMaster(members, branch, 2 * cutoff)) {
      columns.forEach(master::add);
      int known = -1;
      while (known < columns.size() && last.bound() < cutoff) {
        known = columns.size();
        IncrementalLp.Optimum optimum = master.solve(run);
        if (optimum != null) {
          Duals duals = master.duals(optimum);
          last = Relaxation.of(branch, duals, price(master, duals), master.counts(optimum));
          onBound.accept(last.bound());
        }
      }
    }
    return last;
  }

  /** Adds sets of negative reduced cost, and returns a reduced cost that no set is below. */
  private double price(LinearMaster master, Duals duals) {
    double limit = -NEGLIGIBLE * Math.abs(duals.base());
    int known = columns.size();
    for (int most = parameters.candidatesPerRound(); ; most = Math.min(2 * most, MOST_CANDIDATES)) {
      List<SetPricing.PricedSet> candidates =
          pricing.promising(duals, limit, most, columns.keySet());
      boolean complete = candidates.size() < most;
      double floor =
          Math.min(leastKnown(duals), complete ? limit : candidates.get(most - 1).reduced());
      for (SetPricing.PricedSet candidate : candidates) {
        if (columns.size() - known == parameters.columnsPerRound()) {
          return Math.min(floor, candidate.reduced());
        }
        double worth = duals.worth(candidate.set());
        double cost = weeks.below(candidate.set(), worth + limit);
        if (cost < Double.POSITIVE_INFINITY) {
          columns.put(candidate.set(), cost);
          master.add(candidate.set(), cost);
          floor = Math.min(floor, cost - worth);
        }
      }
      if (complete || columns.size() > known) {
        return floor;
      }
    }
  }

  /** The linear solver's tolerances can leave a set of the master slightly below 0. */
  private double leastKnown(Duals duals) {
    return columns.entrySet().stream()
        .mapToDouble(column -> column.getValue() - duals.worth(column.getKey()))
        .min()
        .orElse(0);
  }
}
