package org.contdvrp.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One call of the library: its clock, its best checked plan and its best bound. Every method
 * reports here, so no plan reaches a user unchecked. Safe for several threads.
 */
public final class Run {
  /** The relative gap at which a plan counts as optimal. */
  public static final double OPTIMALITY_GAP = 1e-6;

  private static final double HISTORY_STEP_SECONDS = 0.02;

  private final long started = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final Problem problem;
  private final Settings settings;
  private final AtomicLong iterations = new AtomicLong();
  private final List<Progress> history = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private String phase = "";
  private @Nullable Schedule best;
  private int bestRank;
  private @Nullable Double shown;
  private @Nullable Double lowerBound;
  private Result.@Nullable WarmStart start;
  private volatile boolean infeasible;
  private volatile boolean aborted;

  /** Starts the clock. Customers with no visit are left out of the problem. */
  public Run(Instance instance, Settings settings) {
    this.settings = settings;
    problem = new Problem(instance.keeping(customer -> !customer.visits().isEmpty()));
  }

  public Problem problem() {
    return problem;
  }

  public Settings settings() {
    return settings;
  }

  /** Returns the seconds since the run started. */
  public double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Returns the seconds left; may be infinite. */
  public double remaining() {
    return Math.max(0, settings.timeLimit() - elapsed());
  }

  /** Returns whether the caller wants the run to end. */
  public boolean cancelled() {
    return aborted || caller.isInterrupted() || settings.cancelled().getAsBoolean();
  }

  /** Returns whether the run is cancelled or out of time. */
  public boolean stopped() {
    return cancelled() || remaining() == 0;
  }

  /** Ends the other threads' work after one has failed. */
  void abort() {
    aborted = true;
  }

  /** Names what runs from now on. */
  public synchronized void phase(String name) {
    phase = name;
    settings.onProgress().accept(new Progress(elapsed(), phase, shown, lowerBound));
  }

  /**
   * Checks a plan, keeps it if it is feasible and the best so far, and returns the checker's view.
   */
  public Schedule offer(Plan plan) {
    return offer(plan, 0);
  }

  /**
   * As {@link #offer(Plan)}, for a search whose own preferences outrank the objective.
   *
   * @param rank the lower the better, such as the number of customers who lose their driver
   */
  public Schedule offer(Plan plan, int rank) {
    Schedule schedule = Checker.check(problem, plan);
    if (schedule.feasible()) {
      keep(schedule, rank);
    }
    return schedule;
  }

  private synchronized void keep(Schedule schedule, int rank) {
    if (best == null || (rank != bestRank ? rank < bestRank : better(schedule, best))) {
      best = schedule;
      bestRank = rank;
      if (shown == null || shown != schedule.objective()) {
        shown = schedule.objective();
        publish();
      }
    }
  }

  private boolean better(Schedule first, Schedule second) {
    if (problem.rules().objective() == Objective.VEHICLES_DISTANCE
        && first.vehicles() != second.vehicles()) {
      return first.vehicles() < second.vehicles();
    }
    if (first.objective() != second.objective()) {
      return first.objective() < second.objective();
    }
    // A tie must not go to whichever thread came first.
    return first.routes().hashCode() < second.routes().hashCode();
  }

  /** Returns the best feasible plan so far. */
  public synchronized @Nullable Schedule best() {
    return best;
  }

  /** Returns the best plan's objective, or infinity. */
  public synchronized double upperBound() {
    return best == null ? Double.POSITIVE_INFINITY : best.objective();
  }

  /** Records a proof that no plan has a lower objective. */
  public synchronized void raiseBound(double bound) {
    if (Double.isFinite(bound) && (lowerBound == null || bound > lowerBound)) {
      lowerBound = Math.max(0, bound);
      publish();
    }
  }

  /** Returns the best bound so far, or 0. */
  public synchronized double lowerBound() {
    return lowerBound == null ? 0 : lowerBound;
  }

  /** Returns whether the best plan is proved optimal, or it is proved that there is none. */
  public synchronized boolean closed() {
    return infeasible
        || (best != null
            && lowerBound != null
            && best.objective() - lowerBound <= OPTIMALITY_GAP * best.objective());
  }

  /** Records a proof that no plan exists, with the reason for the user. */
  public synchronized void proveInfeasible(String reason) {
    infeasible = true;
    notes.add(reason);
    reasons.add(reason);
  }

  /** Drops the reasons of the proofs so far from the notes, to make way for better ones. */
  public synchronized void forgetReasons() {
    notes.removeAll(reasons);
  }

  /** Adds something that the user should know. */
  public synchronized void note(String note) {
    notes.add(note);
  }

  /** Records what an exact method started from. */
  public synchronized void startedFrom(Result.WarmStart warmStart) {
    start = warmStart;
  }

  /** Adds to the heuristic iterations. */
  public void countIterations(long count) {
    iterations.addAndGet(count);
  }

  /**
   * Returns the outcome.
   *
   * @param otherwise why the run ended, if neither a proof, the caller nor the clock ended it
   */
  public synchronized Result result(StoppedBy otherwise) {
    if (best != null
        && (infeasible || lowerBound() > best.objective() + 1e-5 * (1 + best.objective()))) {
      // No bound of this run can be trusted any more, but its plan has been checked.
      notes.add("a checked plan refutes this run's proof, so there is no bound; please report it");
      infeasible = false;
      lowerBound = null;
      history.replaceAll(
          step -> new Progress(step.seconds(), step.phase(), step.objective(), null));
    }
    Double bound = infeasible ? null : lowerBound;
    if (best != null && bound != null) {
      bound = Math.min(bound, best.objective());
    }
    return new Result(
        status(),
        stoppedBy(otherwise),
        best,
        bound,
        elapsed(),
        iterations.get(),
        start,
        history,
        List.copyOf(notes));
  }

  private Status status() {
    if (best == null) {
      return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return closed() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private StoppedBy stoppedBy(StoppedBy otherwise) {
    if (closed()) {
      return StoppedBy.COMPLETED;
    }
    if (cancelled()) {
      return StoppedBy.INTERRUPTED;
    }
    return remaining() == 0 ? StoppedBy.TIME_LIMIT : otherwise;
  }

  private void publish() {
    Progress progress = new Progress(elapsed(), phase, shown, lowerBound);
    int size = history.size();
    if (size >= 2 && progress.seconds() - history.get(size - 2).seconds() < HISTORY_STEP_SECONDS) {
      history.remove(size - 1);
    }
    history.add(progress);
    settings.onProgress().accept(progress);
  }
}
