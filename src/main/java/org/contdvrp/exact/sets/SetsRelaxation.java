package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.PartitionFilter;
import org.contdvrp.exact.formulation.PartitionFilter.RatedSet;
import org.contdvrp.exact.sets.master.BranchNode;
import org.contdvrp.exact.sets.master.Relaxation;
import org.contdvrp.exact.sets.master.SetPool;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The linear master's bound, and the sets that its prices leave within a cutoff, for another
 * formulation to use. It branches until the counts of drivers and routes are whole, and offers no
 * plan.
 */
public final class SetsRelaxation {
  /** The rest is left to the other formulation, in case the relaxation does not finish. */
  private static final double SHARE_OF_TIME = 0.75;

  /** A branch that is this share above the best plan is left as it is. */
  private static final double BEYOND = 1e-3;

  /** Weeks are searched in turns, at first by this share of their cost. */
  private static final double FIRST_STEP = 0.02;

  /** Room for floating-point error in a week's cost, as a share of it. */
  private static final double ROUNDING = 2e-8;

  private static final long MOST_LISTED = WorkGuard.MOST_BYTES / 1_000;

  private final Run run;
  private final DoubleConsumer onBound;
  private final WorkGuard guard;
  private final WeekCosts weeks;
  private final Members members;
  private final SetPricing pricing;
  private final ColumnGeneration generation;
  private final PriorityQueue<CountBranch> open =
      new PriorityQueue<>(Comparator.comparingDouble(CountBranch::bound));
  private final List<CountBranch> solved = new ArrayList<>();
  private volatile double deadline;
  private double bound;

  /**
   * The cheapest week of a set.
   *
   * @param cost a cost that it just does not beat, with any service and loading that count
   * @param routes its trips
   */
  public record CheapestWeek(double cost, List<Route> routes) {}

  /** A branch with its last relaxation, which is its parent's until it has been relaxed. */
  private record CountBranch(BranchNode counts, double bound, Relaxation last, boolean relaxed) {}

  private SetsRelaxation(Run run, DoubleConsumer onBound) {
    this.run = run;
    this.onBound = onBound;
    deadline = run.elapsed() + SHARE_OF_TIME * run.remaining();
    guard = new WorkGuard(() -> run.stopped() || run.elapsed() > deadline, WorkGuard.MOST_BYTES);
    weeks = new WeekCosts(run, guard);
    members = weeks.members();
    pricing = new SetPricing(run, weeks, guard);
    generation = new ColumnGeneration(run, weeks, pricing, guard, SetsParameters.STANDARD);
    SetPool columns = new SetPool();
    IntStream.range(0, members.size())
        .forEach(bit -> columns.add(1L << bit, weeks.bestDays(1L << bit)));
    setsOfBest().forEach(set -> columns.add(set, weeks.bestDays(set)));
    BranchNode root = BranchNode.of(run.problem(), members);
    SetPool possible = columns.those(set -> Double.isFinite(weeks.bestDays(set)));
    open.add(new CountBranch(root, 0, Relaxation.first(members, root, possible), false));
    while (!open.isEmpty() && open.element().bound() < leastSolved()) {
      advance();
    }
    deadline = Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the relaxation, or null where it does not cover the problem or lacks time or memory.
   *
   * @param onBound told of each bound on the way
   */
  public static @Nullable SetsRelaxation of(Run run, DoubleConsumer onBound) {
    if (run.problem().customers() > SetsProver.MOST_CUSTOMERS
        || !SetsProver.COVERAGE.covers(run.problem())) {
      return null;
    }
    try {
      return new SetsRelaxation(run, onBound);
    } catch (WorkGuard.Halt | OutOfMemoryError tooMuch) {
      return null;
    }
  }

  /** Returns an objective that no plan beats. */
  public double lowerBound() {
    return bound;
  }

  /**
   * Returns the week of each set that a plan below a cutoff can use, and of the best plan's sets.
   * It is null where they are too many, time or memory runs out, or rounding spoils a week.
   */
  public @Nullable List<CheapestWeek> within(double cutoff, int most) {
    double target = Math.min(cutoff * (1 + ROUNDING), weeks.ceiling());
    try {
      while (!open.isEmpty() && open.element().bound() < target) {
        advance();
      }
      Set<Long> sets = new LinkedHashSet<>();
      for (CountBranch branch : solved) {
        if (branch.bound() < target) {
          useful(branch.last(), target).forEach(rated -> sets.add(rated.set()));
        }
      }
      for (long set : setsOfBest()) {
        weeks.raise(set, limit(), guard);
        if (weeks.exact(set)) {
          sets.add(set);
        }
      }
      if (sets.size() > most) {
        return null;
      }
      List<CheapestWeek> found = sets.stream().map(this::week).toList();
      return found.stream().anyMatch(week -> week.routes().isEmpty()) ? null : found;
    } catch (WorkGuard.Halt | OutOfMemoryError tooMuch) {
      return null;
    }
  }

  /**
   * Filters a branch's sets and searches the weeks of those left, in turns, until all are exact.
   */
  private List<RatedSet> useful(Relaxation prices, double target) {
    double margin = target - prices.bound();
    long required = members.everyone() & ~members.outsourceable();
    SetPool pool = pricing.all(prices.duals(), prices.limit(target), MOST_LISTED);
    if (pool == null) {
      throw new WorkGuard.Halt(true);
    }
    List<RatedSet> rated =
        IntStream.range(0, pool.size())
            .mapToObj(index -> rate(prices, pool.set(index), pool.cost(index)))
            .toList();
    for (double step = FIRST_STEP; ; step *= 2) {
      List<RatedSet> left = PartitionFilter.useful(rated, required, margin, target, guard::poll);
      if (left.stream().allMatch(set -> weeks.exact(set.set()))) {
        return left;
      }
      double share = step;
      rated =
          guard.each(
              run,
              left.size(),
              (index, own) -> {
                RatedSet set = left.get(index);
                double out = set.cost() + margin - set.excess() + ROUNDING * (1 + target);
                double limit = share < 1 ? weeks.bestDays(set.set()) * (1 + share) : out;
                return rate(prices, set.set(), weeks.raise(set.set(), Math.min(out, limit), own));
              });
    }
  }

  private RatedSet rate(Relaxation prices, long set, double before) {
    double cost = weeks.bound(set, before);
    double reduced = prices.duals().reduced(set, cost, Double.POSITIVE_INFINITY);
    return new RatedSet(set, cost, Math.max(0, reduced - prices.floor()));
  }

  private CheapestWeek week(long set) {
    guard.poll();
    return new CheapestWeek(weeks.bound(set, 0) * (1 - ROUNDING), weeks.routes(set, 1));
  }

  /** Relaxes or tightens the lowest open branch, and splits it on a fractional count. */
  private void advance() {
    CountBranch branch = open.remove();
    BranchNode counts = branch.counts();
    Relaxation relaxation;
    try {
      relaxation =
          branch.relaxed()
              ? generation.tighten(counts, branch.last(), null, limit(), this::report)
              : generation.relax(counts, branch.last(), limit(), this::report);
    } catch (WorkGuard.Halt | OutOfMemoryError unfinished) {
      open.add(branch);
      throw unfinished;
    }
    double least = Math.max(branch.bound(), relaxation.bound());
    List<BranchNode> parts = least < limit() ? counts.split(members, relaxation) : List.of();
    parts.forEach(part -> open.add(new CountBranch(part, least, relaxation, false)));
    if (parts.isEmpty()) {
      boolean done = branch.relaxed() || least >= limit();
      (done ? solved : open).add(new CountBranch(counts, least, relaxation, true));
    }
    report(Double.POSITIVE_INFINITY);
  }

  /** Raises the bound, given one for the branch that is being worked on. */
  private void report(double working) {
    double least = Math.min(working, leastSolved());
    bound = Math.max(bound, open.isEmpty() ? least : Math.min(least, open.element().bound()));
    onBound.accept(bound);
  }

  private double leastSolved() {
    return solved.stream().mapToDouble(CountBranch::bound).min().orElse(Double.POSITIVE_INFINITY);
  }

  private Collection<Long> setsOfBest() {
    Schedule best = run.best();
    return best == null ? List.of() : new Partitions(run, weeks, guard).of(best);
  }

  private double limit() {
    return Math.min(weeks.ceiling(), run.upperBound() + BEYOND * (1 + run.upperBound()));
  }
}
