package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Relaxation;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Schedule;
import org.contdvrp.run.Run;

/**
 * Works on the branch with the lowest bound: relaxes it, splits it on a count, or searches all of
 * its plans within a margin of its relaxation. The margin grows from visit to visit, so the bound
 * rises steadily and the proof does not hang on a good warm start.
 */
final class BranchAndPrice {
  /** A branch is first searched this share above its bound. */
  private static final double FIRST_MARGIN = 0.004;

  /** The share by which the margin grows. */
  private static final double GROWTH = 0.6;

  /** A list of sets takes memory beside the tables, so it gets only a part of their amount. */
  private static final long BYTES_PER_LISTED_SET = 400;

  /** A margin is at least a share of this share of the cutoff, so that a bound of 0 can rise. */
  private static final double LEAST_SCALE = 0.01;

  /** How far branch and cut goes to make a first plan from the most promising sets. */
  private static final long RESCUE_NODES = 100;

  private final Run run;
  private final SetsParameters parameters;
  private final WorkGuard guard;
  private final Members members;
  private final WeekCosts weeks;
  private final SetPricing pricing;
  private final Partitions partitions;
  private final ColumnGeneration generation;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private boolean rescued;

  /** What a branch needs next. */
  private enum Stage {
    RELAX,
    SEARCH,
    /** Its list of sets has grown long, which exact costs and cuts should mend. */
    TIGHTEN,
    SEARCH_TIGHTENED
  }

  /**
   * A part of all plans.
   *
   * @param counts its ranges
   * @param bound none of its plans costs less
   * @param stage what it needs next
   * @param relaxation its parent's, until it has been relaxed
   */
  private record Branch(BranchNode counts, double bound, Stage stage, Relaxation relaxation) {}

  /** Builds the tables of each day. */
  BranchAndPrice(Run run, SetsParameters parameters) {
    this.run = run;
    this.parameters = parameters;
    guard = new WorkGuard(() -> run.stopped() || run.closed(), parameters.bytes());
    weeks = new WeekCosts(run, guard);
    members = weeks.members();
    pricing = new SetPricing(run, weeks, guard);
    partitions = new Partitions(run, weeks, guard);
    generation = new ColumnGeneration(run, weeks, pricing, guard, parameters);
  }

  /**
   * Returns once no plan is left that beats the best. The guard ends it otherwise.
   *
   * @return whether there is a plan, which rounding may have kept from the run
   */
  boolean prove() {
    BranchNode root = BranchNode.of(run.problem(), members);
    open.add(new Branch(root, 0, Stage.RELAX, Relaxation.first(members, root, firstColumns())));
    while (!open.isEmpty() && open.element().bound() < partitions.cutoff()) {
      Branch branch = open.remove();
      report(branch.bound());
      guard.poll();
      rescue(root, branch.relaxation());
      switch (branch.stage()) {
        case RELAX -> relax(branch);
        case TIGHTEN -> tighten(branch);
        case SEARCH, SEARCH_TIGHTENED -> search(branch);
      }
    }
    if (partitions.any()) {
      run.raiseBound(partitions.cutoff());
    }
    return partitions.any();
  }

  /** Returns each customer alone, and the sets of the best plan and of others so far. */
  private SetPool firstColumns() {
    List<Long> sets = new ArrayList<>();
    IntStream.range(0, members.size()).forEach(bit -> sets.add(1L << bit));
    Schedule start = run.best();
    sets.addAll(start == null ? List.of() : partitions.of(start));
    run.weeks().feed().poll().forEach(week -> sets.add(members.those(week.nodes()::contains)));
    SetPool columns = new SetPool();
    sets.forEach(set -> columns.add(set, weeks.bestDays(set)));
    return columns.those(set -> Double.isFinite(weeks.bestDays(set)));
  }

  private void relax(Branch branch) {
    BranchNode counts = branch.counts();
    Relaxation relaxation =
        generation.relax(counts, branch.relaxation(), partitions.cutoff(), this::report);
    double drivers = relaxation.count(members, BranchNode.DRIVERS);
    int whole = (int) (drivers + BranchNode.WHOLE);
    // Plans with more drivers mostly cost more, which only a branch of their own shows.
    List<BranchNode> parts =
        drivers > whole + BranchNode.WHOLE || few(whole)
            ? counts.split(BranchNode.DRIVERS, whole)
            : List.of();
    next(branch, relaxation, parts, Stage.SEARCH);
  }

  private void tighten(Branch branch) {
    BranchNode counts = branch.counts();
    Relaxation relaxation =
        generation.tighten(counts, branch.relaxation(), null, partitions.cutoff(), this::report);
    next(branch, relaxation, counts.split(members, relaxation), Stage.SEARCH_TIGHTENED);
  }

  private void next(Branch branch, Relaxation relaxation, List<BranchNode> parts, Stage stage) {
    double bound = Math.max(branch.bound(), relaxation.bound());
    parts.forEach(part -> open.add(new Branch(part, bound, Stage.RELAX, relaxation)));
    if (parts.isEmpty()) {
      open.add(new Branch(branch.counts(), bound, stage, relaxation));
    }
  }

  private boolean few(int drivers) {
    return members.outsourceable() == 0 && drivers <= parameters.mostSearchedDrivers();
  }

  private void search(Branch branch) {
    BranchNode counts = branch.counts();
    Relaxation relaxation = branch.relaxation();
    double target = target(branch);
    boolean direct = few(counts.most(BranchNode.DRIVERS));
    boolean lastChance = branch.stage() == Stage.SEARCH_TIGHTENED;
    long room = parameters.bytes() / BYTES_PER_LISTED_SET;
    SetPool sets =
        pricing.all(
            relaxation.duals(),
            direct ? FewDrivers.limit(relaxation, target) : relaxation.limit(target),
            lastChance ? room : Math.min(room, parameters.longList()));
    if (sets == null && lastChance) {
      throw new WorkGuard.Halt(true);
    }
    if (sets == null) {
      open.add(new Branch(counts, branch.bound(), Stage.TIGHTEN, relaxation));
      return;
    }
    if (direct) {
      new FewDrivers(run, weeks, partitions, guard, counts, relaxation, target).search(sets);
    } else {
      new PoolSearch(weeks, generation, partitions, target, Long.MAX_VALUE)
          .search(counts, relaxation, sets);
    }
    // A plan below the target has lowered the cutoff, and that ends this branch.
    open.add(new Branch(counts, target, branch.stage(), relaxation));
  }

  /** Returns the cost below which the next search of a branch finds every plan. */
  private double target(Branch branch) {
    double cutoff = partitions.cutoff();
    double step =
        Math.max(
            FIRST_MARGIN * Math.max(branch.bound(), LEAST_SCALE * cutoff),
            GROWTH * (branch.bound() - branch.relaxation().bound()));
    // A search that would end just short of the cutoff is not worth a turn of its own.
    return branch.bound() + (1 + GROWTH) * step < cutoff ? branch.bound() + step : cutoff;
  }

  /** The first plan to be found is nearly the optimum, which may come too late for the user. */
  private void rescue(BranchNode root, Relaxation relaxation) {
    if (!rescued && !partitions.any() && run.elapsed() > run.remaining()) {
      rescued = true;
      SetPool sets =
          pricing.cheapest(relaxation.duals(), weeks.ceiling(), parameters.candidatesPerRound());
      new PoolSearch(weeks, generation, partitions, weeks.ceiling(), RESCUE_NODES)
          .search(root, relaxation, sets);
    }
  }

  /** Raises the run's bound, given one for the branch that is being worked on. */
  private void report(double bound) {
    double least = open.isEmpty() ? bound : Math.min(bound, open.element().bound());
    run.raiseBound(Math.min(partitions.cutoff(), least));
  }
}
