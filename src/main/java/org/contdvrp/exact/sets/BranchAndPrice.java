package org.contdvrp.exact.sets;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.WorkGuard;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Schedule;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Works on the branch with the lowest bound: relaxes it, splits it on a fractional count, or
 * searches all of its plans within a margin of its relaxation. The margin grows from visit to
 * visit, so the bound rises steadily and the proof does not hang on a good warm start.
 */
final class BranchAndPrice {
  /** A plan must be this share cheaper to count as better: half of the gap that is optimal. */
  private static final double BETTER = Run.OPTIMALITY_GAP / 2;

  /** A branch is first searched this share above its bound, and each time the margin grows. */
  private static final double FIRST_MARGIN = 0.004;

  private static final double GROWTH = 1.5;

  /** A list of sets takes memory beside the tables, so it gets only a part of their amount. */
  private static final long BYTES_PER_LISTED_SET = 400;

  private static final long BYTES_PER_SOLVER_SET = 16_000;

  /** A margin is at least a share of this share of the cutoff, so that a bound of 0 can rise. */
  private static final double LEAST_SCALE = 0.01;

  /** The share of the time that a solver gets to make a first plan from the sets so far. */
  private static final double RESCUE_SHARE = 0.1;

  private final Run run;
  private final Backend backend;
  private final SetsParameters parameters;
  private final WorkGuard guard;
  private final Members members;
  private final WeekCosts weeks;
  private final SetPricing pricing;
  private final Partitions partitions;
  private final ColumnGeneration generation;
  private final double ceiling;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private boolean rescued;

  /**
   * A part of all plans.
   *
   * @param counts its ranges
   * @param bound none of its plans costs less
   * @param relaxation null until it has been solved
   * @param margin how far above the relaxation the next search goes
   */
  private record Branch(
      BranchNode counts, double bound, @Nullable Relaxation relaxation, double margin) {}

  /** Builds the tables of each day, and takes the sets of the best plan as the first columns. */
  BranchAndPrice(Run run, Backend backend, SetsParameters parameters) {
    this.run = run;
    this.backend = backend;
    this.parameters = parameters;

    guard = new WorkGuard(() -> run.stopped() || run.closed(), parameters.bytes());
    weeks = new WeekCosts(run, guard);
    members = weeks.members();
    ceiling = weeks.ceiling();
    pricing = new SetPricing(run, weeks, guard);
    partitions = new Partitions(run, weeks);
    generation = new ColumnGeneration(run, weeks, pricing, parameters);
    for (int bit = 0; bit < members.size(); bit++) {
      generation.seed(1L << bit, ceiling);
    }
    Schedule start = run.best();
    if (start != null) {
      partitions.of(start).forEach(set -> generation.seed(set, start.objective() * (1 + BETTER)));
    }
  }

  /** Returns once no plan is left that beats the run's best. The guard ends it otherwise. */
  void prove() {
    open.add(new Branch(BranchNode.of(run.problem(), members), 0, null, 0));
    while (!open.isEmpty() && open.element().bound() < cutoff()) {
      Branch branch = open.remove();
      report(branch.bound());
      guard.poll();
      rescue();
      Relaxation relaxation = branch.relaxation();
      if (relaxation == null) {
        relax(branch);
      } else {
        search(branch, relaxation);
      }
    }
    if (run.best() != null) {
      run.raiseBound(cutoff());
    }
  }

  private void relax(Branch branch) {
    Relaxation relaxation = generation.relax(branch.counts(), cutoff(), this::report);
    double bound = Math.max(branch.bound(), relaxation.bound());
    List<BranchNode> parts = branch.counts().split(relaxation.counts());
    parts.forEach(part -> open.add(new Branch(part, bound, null, 0)));
    if (parts.isEmpty()) {
      double margin = FIRST_MARGIN * Math.max(bound, LEAST_SCALE * cutoff());
      open.add(new Branch(branch.counts(), bound, relaxation, bound - relaxation.bound() + margin));
    }
  }

  private void search(Branch branch, Relaxation relaxation) {
    double target = Math.min(cutoff(), relaxation.bound() + branch.margin());
    if (members.outsourceable() == 0
        && Math.rint(relaxation.counts()[BranchNode.DRIVERS]) <= parameters.mostSearchedDrivers()) {
      new FewDrivers(weeks, partitions, guard, branch.counts(), relaxation)
          .search(pricing, members.everyone(), target, parameters.bytes() / BYTES_PER_LISTED_SET);
    } else {
      solve(branch.counts(), relaxation, target);
    }
    // A plan below the target has lowered the cutoff, and that ends this branch.
    open.add(new Branch(branch.counts(), target, relaxation, branch.margin() * GROWTH));
  }

  private void solve(BranchNode counts, Relaxation relaxation, double target) {
    double limit = relaxation.floor() + target - relaxation.bound();
    List<Long> sets =
        pricing.all(relaxation.duals(), limit, parameters.bytes() / BYTES_PER_SOLVER_SET).stream()
            .map(SetPricing.PricedSet::set)
            .toList();
    if (!new IntegerMaster(weeks, counts, sets, target)
        .solve(
            run, backend, partitions, run.remaining(), bound -> report(Math.min(bound, target)))) {
      throw new WorkGuard.Halt(false);
    }
  }

  /** The first plan to be found is nearly the optimum, which may come too late for the user. */
  private void rescue() {
    if (!rescued && run.best() == null && run.elapsed() > run.remaining()) {
      rescued = true;
      List<Long> sets = List.copyOf(generation.columns().keySet());
      new IntegerMaster(weeks, BranchNode.of(run.problem(), members), sets, ceiling)
          .solve(run, backend, partitions, RESCUE_SHARE * run.elapsed(), bound -> {});
    }
  }

  /** Raises the run's bound, given one for the branch that is being worked on. */
  private void report(double bound) {
    run.raiseBound(
        Math.min(cutoff(), open.isEmpty() ? bound : Math.min(bound, open.element().bound())));
  }

  /** Returns the cost that a plan must be below to matter. */
  private double cutoff() {
    return Math.min(ceiling, run.upperBound() * (1 - BETTER));
  }
}
