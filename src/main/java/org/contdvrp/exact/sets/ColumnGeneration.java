package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Duals;
import org.contdvrp.exact.sets.master.LinearMaster;
import org.contdvrp.exact.sets.master.Relaxation;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.sets.master.TripleCuts;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Solves the linear master of a branch. Sets enter at their bounds, and only those of a solution
 * have their weeks searched. A list of sets is priced by inspection; it either holds all sets that
 * matter, or is filled again from the trees whenever it has no more to give.
 */
final class ColumnGeneration {
  /** A reduced cost above minus this share of the bound counts as 0. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A master starts with at most this many sets, and starts anew at several times as many. */
  private static final int FIRST_COLUMNS = 250;

  private static final int MOST_COLUMNS = 3 * FIRST_COLUMNS;
  private static final int CUTS_PER_ROUND = 30;

  /** Cutting ends with the first round that closes less than this share of the gap. */
  private static final double LEAST_GAIN = 0.03;

  /** The trees are walked after this many rounds of searches at the latest, for a new bound. */
  private static final int ROUNDS_PER_WALK = 30;

  /** Where the bounds are loose, many rounds follow. Each then searches more sets in advance. */
  private static final int PATIENT_ROUNDS = 4;

  private static final int AHEAD_PER_ROUND = 25;
  private static final int MOST_AHEAD = 1_500;

  private final Run run;
  private final Members members;
  private final WeekCosts weeks;
  private final SetPricing pricing;
  private final WorkGuard guard;
  private final SetsParameters parameters;

  ColumnGeneration(
      Run run, WeekCosts weeks, SetPricing pricing, WorkGuard guard, SetsParameters parameters) {
    this.run = run;
    members = weeks.members();
    this.weeks = weeks;
    this.pricing = pricing;
    this.guard = guard;
    this.parameters = parameters;
  }

  /**
   * Solves a branch over all sets at their bounds, from the columns and cuts of another.
   *
   * @param onBound told of each bound on the way
   */
  Relaxation relax(BranchNode branch, Relaxation start, double cutoff, DoubleConsumer onBound) {
    try (Solve solve = new Solve(branch, start, null, cutoff, onBound)) {
      solve.price(true);
      return solve.result();
    }
  }

  /**
   * Solves a branch at exact costs and with cuts, unless a count turns out fractional.
   *
   * @param pool all sets that a plan below the cutoff can have, or null to take them from the trees
   */
  Relaxation tighten(
      BranchNode branch,
      Relaxation start,
      @Nullable SetPool pool,
      double cutoff,
      DoubleConsumer onBound) {
    try (Solve solve = new Solve(branch, start, pool, cutoff, onBound)) {
      solve.price(true);
      solve.costExactly();
      while (solve.cut()) {
        solve.costExactly();
      }
      return solve.result();
    }
  }

  /** One branch's master while it is solved. */
  private final class Solve implements AutoCloseable {
    private final BranchNode branch;
    private final boolean complete;
    private final double cutoff;
    private final DoubleConsumer onBound;
    private SetPool pool;
    private LinearMaster master;
    private Duals duals;
    private Map<Long, Double> solution = Map.of();
    private Relaxation proved;
    private double beforeCuts = Double.NEGATIVE_INFINITY;

    Solve(
        BranchNode branch,
        Relaxation start,
        @Nullable SetPool all,
        double cutoff,
        DoubleConsumer onBound) {
      this.branch = branch;
      this.cutoff = cutoff;
      this.onBound = onBound;
      complete = all != null;
      pool = all == null ? new SetPool() : all;
      proved = Relaxation.first(members, branch, start.columns());
      duals = start.duals();
      master = newMaster(start.columns().those(branch::allows));
    }

    Relaxation result() {
      return new Relaxation(proved.duals(), proved.floor(), proved.bound(), solution, promising());
    }

    /** Adds sets until the list, or with {@code walking} also the trees, have none to add. */
    void price(boolean walking) {
      boolean added = true;
      while (added && open()) {
        guard.poll();
        IncrementalLp.Optimum optimum = master.solve(run);
        if (optimum == null) {
          solution = Map.of();
          return;
        }
        duals = master.duals(optimum);
        solution = master.solution(optimum);
        added = addFromPool(complete);
        if (!added && walking && !complete) {
          pool = pricing.cheapest(duals, gap(), parameters.candidatesPerRound());
          added = addFromPool(true);
        }
      }
    }

    /** Searches the weeks of each solution, until one has only exact costs. */
    void costExactly() {
      boolean walked = true;
      for (int round = 1; open(); round++) {
        if (searchWeeks(Math.min(MOST_AHEAD, (round - PATIENT_ROUNDS) * AHEAD_PER_ROUND))) {
          walked = round % ROUNDS_PER_WALK == 0;
          shrink();
        } else if (walked || complete) {
          return;
        } else {
          walked = true;
        }
        price(walked);
      }
    }

    /** Adds a round of cuts and solves again, unless that no longer pays. */
    boolean cut() {
      double gain = proved.bound() - beforeCuts;
      if (!open() || gain < LEAST_GAIN * (cutoff - proved.bound())) {
        return false;
      }
      beforeCuts = proved.bound();
      int room = Math.min(CUTS_PER_ROUND, parameters.mostCuts() - duals.cuts().length);
      List<Long> cuts = TripleCuts.broken(solution, members.size(), room);
      if (cuts.isEmpty() || !branch.split(members, result()).isEmpty()) {
        return false;
      }
      if (complete) {
        pool = pool.below(weeks, proved.duals(), proved.limit(cutoff));
      }
      shrink();
      cuts.forEach(master::addCut);
      price(true);
      return true;
    }

    @Override
    public void close() {
      master.close();
    }

    private boolean open() {
      return proved.bound() < cutoff;
    }

    /** Returns by how much a set may be dearer than its prices, and still matter. */
    private double gap() {
      return Math.max(cutoff - duals.base(), Run.OPTIMALITY_GAP * cutoff);
    }

    /** With {@code proves}, the list holds the set of the lowest reduced cost. */
    private boolean addFromPool(boolean proves) {
      List<SetPool.PricedSet> cheapest =
          pool.cheapest(weeks, duals, 0, parameters.columnsPerRound());
      double floor = cheapest.isEmpty() ? 0 : cheapest.get(0).reduced();
      // A plan has at most as many sets as the branch has drivers, and none is below the floor.
      double bound = duals.base() + branch.most(BranchNode.DRIVERS) * floor;
      if (proves && bound >= proved.bound()) {
        proved = new Relaxation(duals, floor, bound, solution, proved.columns());
        onBound.accept(bound);
      }
      boolean added = false;
      for (SetPool.PricedSet set : cheapest) {
        if (set.reduced() < -NEGLIGIBLE * Math.abs(duals.base())) {
          added |= master.put(set.set(), set.cost());
        }
      }
      return added;
    }

    /**
     * Raises the bounds of the solution's sets, and of some that would be the next to enter.
     * Returns whether a cost in the master has changed.
     */
    private boolean searchWeeks(int ahead) {
      Set<Long> open = new LinkedHashSet<>(solution.keySet());
      open.removeIf(weeks::exact);
      if (open.isEmpty()) {
        return false;
      }
      double gap = gap();
      if (ahead > 0) {
        pool.cheapest(weeks, duals, gap, ahead).forEach(set -> open.add(set.set()));
      }
      List<Long> sets = List.copyOf(open);
      guard.each(
          run,
          sets.size(),
          (index, own) -> {
            long set = sets.get(index);
            double limit = weeks.bound(set, weeks.bestDays(set)) + gap;
            return weeks.raise(
                set, limit < weeks.ceiling() ? limit : Double.POSITIVE_INFINITY, own);
          });
      return refresh();
    }

    private boolean refresh() {
      SetPool columns = master.sets();
      boolean changed = false;
      for (int index = 0; index < columns.size(); index++) {
        double cost = weeks.bound(columns.set(index), columns.cost(index));
        changed |= cost != columns.cost(index) && master.put(columns.set(index), cost);
      }
      return changed;
    }

    /** The solver's time grows with the master, so sets and cuts that are of no use now leave. */
    private void shrink() {
      if (master.size() > MOST_COLUMNS
          || master.cutCount() > duals.cuts().length + 2 * CUTS_PER_ROUND) {
        SetPool kept = promising();
        master.close();
        master = newMaster(kept);
      }
    }

    private SetPool promising() {
      return SetPool.of(
          master.sets().cheapest(weeks, duals, Double.POSITIVE_INFINITY, FIRST_COLUMNS));
    }

    private LinearMaster newMaster(SetPool columns) {
      LinearMaster fresh = new LinearMaster(members, branch, 2 * cutoff);
      Arrays.stream(duals.cuts()).forEach(fresh::addCut);
      for (int index = 0; index < columns.size(); index++) {
        fresh.put(columns.set(index), weeks.bound(columns.set(index), columns.cost(index)));
      }
      return fresh;
    }
  }
}
