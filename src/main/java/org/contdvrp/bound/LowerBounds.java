package org.contdvrp.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.day.DayBound;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.bound.pricing.Network;
import org.contdvrp.bound.pricing.RouteClock;
import org.contdvrp.bound.routes.RouteBound;
import org.contdvrp.bound.weeks.WeekBound;
import org.contdvrp.bound.weeks.WeekClosing;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Bounds each day by several relaxations, and reports the sum of the days' best to the run. The
 * threads always take up the relaxation that has had the least time for its size. Where it suits,
 * the {@link WeekBound} takes over after a first share of the time.
 */
public final class LowerBounds {
  static final Coverage COVERAGE = new Coverage("the lower bound", Feature.PUBLISHED, "it is 0");

  /** The most labels in one exact pricing. */
  static final int MOST_LABELS = 8_000_000;

  /** The most visits in a day for which routes are priced. */
  private static final int LARGEST_ROUTED = 1200;

  private static final int BYTES_PER_LABEL = 80;

  /** The share of the time that the days get first, and the most seconds. */
  private static final double DAYS_FIRST = 0.04;

  private static final double DAYS_FIRST_SECONDS = 5;

  /** The share of the time by which the bound on weeks must have beaten them. */
  private static final double WEEKS_TRIAL = 0.7;

  private final Run run;
  private final BoundDeadline limit;
  private final int threads;
  private final @Nullable WeekClosing closing;
  private final List<DayProblem> days;
  private final double[] bounds;
  private final double serviceCost;
  private final List<Task> tasks = new ArrayList<>();
  private final PriorityQueue<Task> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble((Task task) -> task.turn).thenComparingInt(task -> task.rank));
  private boolean outOfMemory;

  LowerBounds(BoundDeadline limit, int threads, @Nullable WeekClosing closing) {
    this.closing = closing;
    this.limit = limit;
    this.threads = threads;
    run = limit.run();
    Problem problem = run.problem();
    days =
        IntStream.range(0, problem.days())
            .mapToObj(day -> new DayProblem(problem, day))
            .filter(day -> day.size > 0)
            .toList();
    bounds = new double[problem.days()];
    serviceCost = problem.driver().costs().ofService(problem);
  }

  /**
   * Raises the run's bound until no relaxation has more to give, the run is closed or stopped, or
   * the seconds are spent. Returns why it ended.
   */
  public static StoppedBy raise(Run run, double seconds) {
    return raise(run, seconds, null);
  }

  /** As {@link #raise(Run, double)}, and goes on to a proof where a closing gets that far. */
  public static StoppedBy raise(Run run, double seconds, @Nullable WeekClosing closing) {
    run.phase("bound");
    double until = Math.min(run.elapsed() + seconds, run.settings().timeLimit());
    return new LowerBounds(
            new BoundDeadline(run, until, () -> false), run.settings().threads(), closing)
        .raise(COVERAGE, MOST_LABELS);
  }

  StoppedBy raise(Coverage coverage, int mostLabels) {
    if (!covers(coverage, run)) {
      run.raiseBound(0);
      return StoppedBy.COMPLETED;
    }
    plan(mostLabels);
    return work();
  }

  /** Returns whether a bound covers a run's rules, and leaves a note where it does not. */
  static boolean covers(Coverage coverage, Run run) {
    coverage.refusal(run.problem()).ifPresent(run::note);
    return coverage.covers(run.problem());
  }

  private void plan(int mostLabels) {
    days.forEach(day -> enlist(day, () -> new RadialBound(day, limit::reached)));
    days.stream()
        .filter(TreeBound::covers)
        .forEach(day -> enlist(day, () -> new TreeBound(day, limit::reached)));
    long share = Runtime.getRuntime().maxMemory() / 4;
    long labels = share / BYTES_PER_LABEL / Math.min(threads, 2 * Math.max(1, days.size()));
    int fitted = (int) Math.min(labels, mostLabels);
    for (DayProblem day : days) {
      for (boolean timed : costModels(day)) {
        if (day.size <= LARGEST_ROUTED && Network.bytes(day) <= share) {
          share -= Network.bytes(day);
          enlist(day, () -> new RouteBound(day, timed, fitted, limit));
        } else {
          outOfMemory |= day.size <= LARGEST_ROUTED;
        }
      }
    }
  }

  /** With unknown departures, timed costs lose a little per route, so least costs may be better. */
  private static List<Boolean> costModels(DayProblem day) {
    if (!RouteClock.affectsCost(day)) {
      return List.of(false);
    }
    return RouteClock.knownDeparture(day) ? List.of(true) : List.of(false, true);
  }

  private void enlist(DayProblem day, Supplier<DayBound> maker) {
    tasks.add(new Task(day, tasks.size(), maker));
  }

  private StoppedBy work() {
    report();
    waiting.addAll(tasks);
    try {
      if (WeekBound.suits(run.problem(), threads * limit.remaining())) {
        double trialEnd = run.elapsed() + WEEKS_TRIAL * limit.remaining();
        workOnDays(run.elapsed() + Math.min(DAYS_FIRST_SECONDS, DAYS_FIRST * limit.remaining()));
        workOnWeeks(trialEnd);
      }
      workOnDays(Double.POSITIVE_INFINITY);
    } finally {
      tasks.forEach(Task::close);
    }
    if (limit.reached()) {
      return StoppedBy.TIME_LIMIT;
    }
    return outOfMemory ? StoppedBy.MEMORY_LIMIT : StoppedBy.COMPLETED;
  }

  private void workOnDays(double until) {
    Workers.run(
        run,
        Math.max(1, Math.min(threads, tasks.size())),
        worker -> {
          for (Task task = next(until); task != null; task = next(until)) {
            advance(task);
          }
        });
  }

  private void workOnWeeks(double trialEnd) {
    double before = run.lowerBound();
    int fewest = days.stream().mapToInt(DayProblem::fewestRoutes).max().orElse(0);
    BooleanSupplier stop =
        () -> run.closed() || (run.elapsed() > trialEnd && run.lowerBound() <= before);
    // On a view of its own, workers that run out of memory do not cancel the run.
    BoundDeadline view = new BoundDeadline(run.with(run.settings()), limit.until(), limit::reached);
    try {
      if (!limit.reached() && !run.closed()) {
        WeekBound.raise(view, fewest, threads, stop, closing);
      }
    } catch (OutOfMemoryError full) {
      // All that it built is garbage now, so the days can go on.
      outOfMemory = true;
    }
  }

  private synchronized @Nullable Task next(double until) {
    Task task = waiting.peek();
    // The radial bounds come first and end by themselves, so that even no time gives a bound.
    boolean instant = task != null && task.rank < days.size();
    return instant || !(limit.reached() || run.closed() || run.elapsed() > until)
        ? waiting.poll()
        : null;
  }

  private void advance(Task task) {
    double from = run.elapsed();
    DayBound relaxation = task.relaxation();
    boolean more = relaxation.step();
    synchronized (this) {
      task.turn += (run.elapsed() - from) / task.day.size;
      if (relaxation.bound() > bounds[task.day.index] && Double.isFinite(relaxation.bound())) {
        bounds[task.day.index] = relaxation.bound();
        report();
      }
      outOfMemory |= relaxation.outOfMemory();
      if (more) {
        waiting.add(task);
      } else {
        task.close();
      }
    }
  }

  private void report() {
    double bound = (serviceCost + Arrays.stream(bounds).sum()) * (1 - DayProblem.ROUNDING);
    // The least distance is no proof while a plan with fewer vehicles may exist.
    run.raiseBound(fleetInDoubt() ? bound * (1 - 2 * Run.OPTIMALITY_GAP) : bound);
  }

  private boolean fleetInDoubt() {
    if (run.problem().rules().objective() != Objective.VEHICLES_DISTANCE) {
      return false;
    }
    Schedule best = run.best();
    return best == null
        || days.stream()
            .allMatch(day -> day.fewestRoutes() <= (best.vehicles() - 1L) * day.mostTrips());
  }

  /** A relaxation, made on its first turn and dropped after its last. */
  private static final class Task {
    private final DayProblem day;
    private final int rank;
    private final Supplier<DayBound> maker;
    private @Nullable DayBound made;
    private double turn;

    Task(DayProblem day, int rank, Supplier<DayBound> maker) {
      this.day = day;
      this.rank = rank;
      this.maker = maker;
    }

    DayBound relaxation() {
      if (made == null) {
        made = maker.get();
      }
      return made;
    }

    void close() {
      if (made != null) {
        made.close();
        made = null;
      }
    }
  }
}
