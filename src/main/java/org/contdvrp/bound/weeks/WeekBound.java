package org.contdvrp.bound.weeks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.bound.weeks.master.WeekMaster;
import org.contdvrp.bound.weeks.master.WeekPrices;
import org.contdvrp.bound.weeks.master.WeekSearchRun;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.Hybrid;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a plan by its partition into drivers' weeks, for each number of drivers. Prices come from
 * heuristic columns, and exact pricing proves what they are worth. It is asked for more each time,
 * so the bound rises with the time given. With a {@link WeekClosing} it ends in a proof.
 */
public final class WeekBound {
  /** The spread and fixed drivers only restrict a week, so it may leave them aside. */
  public static final Coverage COVERAGE =
      new Coverage(
          "the bound on weeks",
          Set.of(
              Feature.FLEXIBLE_DEPARTURES,
              Feature.FIXED_DRIVERS,
              Feature.TIME_WINDOWS,
              Feature.DURATION_LIMIT,
              Feature.DISTANCE_OBJECTIVE,
              Feature.COST_OBJECTIVE),
          "the days are bounded apart");

  private static final int MOST_SERIES = 250;

  /** About the time of one thread until its first bound, for each pair of series. */
  private static final double SECONDS_PER_PAIR = 1.8e-3;

  private static final long PLAN_ITERATIONS_PER_SERIES = 100;

  /**
   * How much the tours count in the prices, stage by stage, while any number of drivers is open.
   */
  private static final double[] DAY_SHARES = {0.7, 0.5, 0.3};

  private static final double LAST_DAY_SHARE = 0.12;
  private static final int FIRST_ROUNDS = 40;
  private static final int LATER_ROUNDS = 20;
  private static final int REFIT_ROUNDS = 10;
  private static final int MOST_REFITS = 2;

  // In weeks' costs: how far above the days' cheapest tours the first lists go.
  private static final double FIRST_DEPTH = 0.045;
  private static final double FIRST_DEPTH_IN_SERIES = 6;

  private static final double MOST_DOUBLINGS = 8;
  private static final int FEW_SERIES = 80;

  private final WeekSearchRun search;
  private final Run run;
  private final @Nullable WeekClosing closing;
  private final WeekMaster master;
  private final WeekPricing pricing;

  /** By the number of drivers. */
  private final double[] bounds;

  private final Map<Integer, DriverBranch> branches = new HashMap<>();
  private double lastShare;

  private WeekBound(WeekSearchRun search, int fewestDrivers, @Nullable WeekClosing closing) {
    this.search = search;
    this.closing = closing;
    run = search.run();
    master = new WeekMaster(search);
    pricing = new WeekPricing(search, master);
    bounds = new double[Math.min(run.problem().driver().count(), run.problem().seriesCount()) + 1];
    Arrays.setAll(bounds, k -> k < fewestDrivers ? Double.POSITIVE_INFINITY : run.lowerBound());
    double carriers =
        IntStream.rangeClosed(1, run.problem().seriesCount())
            .mapToDouble(run.problem()::carrierCost)
            .sum();
    bounds[0] = Math.max(bounds[0], carriers * (1 - TourRules.ROUNDING));
  }

  /**
   * Returns whether it covers a problem, and may beat the bounds of its days in some threads'
   * seconds.
   */
  public static boolean suits(Problem problem, double seconds) {
    // With free departures it prices arcs at top speed, which is weak under rush hours.
    boolean weak =
        problem.flexible()
            && problem.driver().costs().chargesTime()
            && !problem.travel().constant();
    return COVERAGE.covers(problem)
        && problem.days() > 1
        && problem.seriesCount() <= MOST_SERIES
        && seconds >= SECONDS_PER_PAIR * problem.seriesCount() * problem.seriesCount()
        && !weak;
  }

  /**
   * Raises the run's bound until it is stopped, or has no more to give.
   *
   * @param fewestDrivers a number of drivers that every plan needs
   * @param stop tells it to end; the deadline's own end is always heeded
   */
  public static void raise(
      BoundDeadline deadline,
      int fewestDrivers,
      int threads,
      BooleanSupplier stop,
      @Nullable WeekClosing closing) {
    Run run = deadline.run();
    Schedule plan = run.best() != null ? run.best() : quickPlan(deadline);
    if (plan == null || plan.objective() == 0 || plan.vehicles() == 0) {
      return;
    }
    AtomicBoolean ended = new AtomicBoolean();
    BooleanSupplier ending =
        () -> {
          if (deadline.reached() || stop.getAsBoolean()) {
            ended.set(true);
          }
          return ended.get();
        };
    WeekSearchRun search =
        new WeekSearchRun(deadline, new TourRules(run.problem()), plan, threads, ending);
    new WeekBound(search, fewestDrivers, closing).work();
  }

  /** Returns a plan for the scale of things and the first columns. The run does not get it. */
  private static @Nullable Schedule quickPlan(BoundDeadline deadline) {
    Problem problem = deadline.run().problem();
    Settings settings = Settings.builder().threads(1).cancelled(deadline::reached).build();
    Run scratch = new Run(problem.instance(), settings);
    long iterations = PLAN_ITERATIONS_PER_SERIES * problem.seriesCount();
    Hybrid.run(scratch, new Budget(deadline.remaining() / 20, iterations, Long.MAX_VALUE));
    return scratch.best();
  }

  private void work() {
    if (boundAll()) {
      while (bounds[weakest()] < search.cutoff() && narrow(weakest())) {}
    }
  }

  /** Bounds all numbers of drivers at once, in ever longer stages; false if it was cut short. */
  private boolean boundAll() {
    double week = search.weekCost();
    double depth =
        week * Math.max(FIRST_DEPTH, FIRST_DEPTH_IN_SERIES / run.problem().seriesCount());
    WeekPrices prices = null;
    for (int stage = 0; stage < DAY_SHARES.length; ) {
      int[] open =
          IntStream.range(0, bounds.length).filter(k -> bounds[k] < search.cutoff()).toArray();
      if (open.length == 0) {
        return true;
      }
      prices =
          prices != null ? prices : fit(open[0], open[open.length - 1], DAY_SHARES[stage], depth);
      double threshold = Math.max(0, Math.min(prices.least(), prices.floor() + depth));
      boolean scaled = prices.share() < 1;
      boolean whole = !scaled && threshold >= prices.least();
      double from = run.elapsed();
      if (list(prices, threshold) == null) {
        return false;
      }
      double doublings = Math.min(MOST_DOUBLINGS, search.doublingsLeft(from));
      double rise = Math.max(1, doublings > 2 ? doublings - 1 : doublings);
      depth = threshold - prices.floor() + rise * WeekSearchRun.DOUBLING * week;
      int next = whole ? stageAfter(stage, doublings) : stage;
      prices = next > stage || scaled ? null : prices;
      stage = next;
    }
    return true;
  }

  /** With time to spare a stage would only delay the next, but a large problem needs its last. */
  private int stageAfter(int stage, double doublings) {
    int next = stage + 1 + (int) Math.max(0, doublings - 1.5);
    boolean large = run.problem().seriesCount() > FEW_SERIES;
    return large ? Math.max(stage + 1, Math.min(next, DAY_SHARES.length - 1)) : next;
  }

  private int weakest() {
    return SetList.ranking(bounds)[0];
  }

  /** Raises the bound for one number of drivers, and returns false where it can rise no further. */
  private boolean narrow(int drivers) {
    if (drivers == 0 || (closing == null && branches.containsKey(drivers))) {
      return false;
    }
    DriverBranch branch =
        branches.computeIfAbsent(
            drivers,
            k -> new DriverBranch(search, k, fit(k, k, LAST_DAY_SHARE, Double.POSITIVE_INFINITY)));
    double from = run.elapsed();
    CheapWeeks cheap = list(branch.prices(), branch.threshold());
    return cheap != null
        && (closing == null
            || bounds[drivers] >= search.cutoff()
            || branch.close(
                cheap, pricing, closing, from, bound -> raise(k -> k == drivers ? bound : 0)));
  }

  /**
   * Returns prices, which are fitted again while the completion bounds show tours that they missed.
   * They are scaled down where the days' cheapest tours would sum to more than a depth below 0.
   */
  private WeekPrices fit(int fewest, int most, double dayShare, double depth) {
    WeekPrices prices;
    int refits = 0;
    master.addPlan(Objects.requireNonNullElse(run.best(), search.plan()));
    boolean again = dayShare == lastShare && fewest < most;
    int rounds = lastShare == 0 ? FIRST_ROUNDS : again ? REFIT_ROUNDS : LATER_ROUNDS;
    lastShare = dayShare;
    do {
      master.fit(fewest, most, dayShare, refits == 0 ? rounds : REFIT_ROUNDS);
      prices = master.prices(1);
      for (double share = 1; prices.floor() < -depth && share > 0.5; share -= 0.002) {
        prices = master.prices(share);
      }
    } while (refits++ < MOST_REFITS && !search.stopped() && pricing.findMissedTours(prices));
    return prices;
  }

  /**
   * Lists the weeks below a threshold, and takes the bounds that follow; null if it was cut short.
   */
  private @Nullable CheapWeeks list(WeekPrices prices, double threshold) {
    SetList weeks = search.stopped() ? null : pricing.list(prices, threshold);
    if (weeks == null) {
      return null;
    }
    CheapWeeks cheap = new CheapWeeks(weeks, threshold, prices.free(run.problem()), bounds.length);
    raise(k -> cheap.bound(k, 0));
    return cheap;
  }

  private synchronized void raise(IntToDoubleFunction byDrivers) {
    Arrays.setAll(bounds, k -> Math.max(bounds[k], byDrivers.applyAsDouble(k)));
    run.raiseBound(bounds[weakest()]);
  }
}
