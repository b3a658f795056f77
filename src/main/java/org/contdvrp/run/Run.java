package org.contdvrp.run;

import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Supplier;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One call of the library: its clock, its best checked plan and its best bound. Every method
 * reports here, so no plan reaches a user unchecked. Safe for several threads; where a {@link
 * SideJob} works, plan and bound can improve at any moment.
 */
public final class Run {
  /** The relative gap at which a plan counts as optimal. */
  public static final double OPTIMALITY_GAP = 1e-6;

  final Turns turns;
  private final Thread caller = Thread.currentThread();
  private final Ledger ledger;
  private final Settings settings;
  private final @Nullable Run whole;
  private final Turns.@Nullable Taker side;
  private final DoubleAccumulator ownBound = new DoubleAccumulator(Math::max, 0);
  private volatile boolean aborted;

  /** Starts the clock. Customers with no visit are left out of the problem. */
  public Run(Instance instance, Settings settings) {
    long started = System.nanoTime();
    Problem problem = new Problem(instance.keeping(customer -> !customer.visits().isEmpty()));
    this.settings = settings;
    ledger = new Ledger(started, problem, settings.onProgress());
    turns = new Turns();
    whole = null;
    side = null;
  }

  private Run(Run whole, Settings settings, Turns.@Nullable Taker side) {
    this.settings = settings;
    this.whole = whole;
    this.side = side;
    ledger = whole.ledger;
    turns = whole.turns;
  }

  /**
   * Returns this run with other settings: the same clock, plans, bounds and listener. It is
   * cancelled with this run, but a failure in it does not cancel this one.
   */
  public Run with(Settings other) {
    return new Run(this, other, side);
  }

  /** The same for a job that works only in its turns, and names no phases. */
  Run aside(Settings other, Turns.Taker taker) {
    return new Run(this, other, taker);
  }

  boolean isAside() {
    return side != null;
  }

  public Problem problem() {
    return ledger.problem;
  }

  public Settings settings() {
    return settings;
  }

  /** Returns the seconds since the run started. */
  public double elapsed() {
    return ledger.elapsed();
  }

  /** Returns the seconds left; may be infinite. */
  public double remaining() {
    return Math.max(0, settings.timeLimit() - elapsed());
  }

  /**
   * Returns whether the caller wants the run to end. This is also where a thread waits for its
   * {@linkplain Turns turn}.
   */
  public boolean cancelled() {
    if (side == null) {
      turns.giveWay(this);
    } else {
      side.awaitTurn();
    }
    return ended();
  }

  /** As {@link #cancelled}, without waiting. */
  boolean ended() {
    if (whole == null) {
      return aborted || caller.isInterrupted() || settings.cancelled().getAsBoolean();
    }
    return aborted || (side != null && side.dismissed()) || whole.ended();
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
  public void phase(String name) {
    if (side == null) {
      ledger.phase(name);
    }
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
    Schedule schedule = Checker.check(problem(), plan);
    if (schedule.feasible() && side == null) {
      ledger.keep(schedule, rank);
    } else if (schedule.feasible()) {
      synchronized (turns.sidePlans) {
        ledger.keep(schedule, rank);
      }
    }
    return schedule;
  }

  /** Does work that needs the best plan to change only by its own offers. Side jobs' plans wait. */
  public <T> T withSteadyPlan(Supplier<T> work) {
    synchronized (turns.sidePlans) {
      return work.get();
    }
  }

  /** Returns the best feasible plan so far. */
  public @Nullable Schedule best() {
    return ledger.best();
  }

  /** Returns the drivers' weeks of the feasible plans offered lately, the best or not. */
  public OfferedWeeks weeks() {
    return ledger.weeks;
  }

  /** Returns the best plan's objective, or infinity. */
  public double upperBound() {
    Schedule best = best();
    return best == null ? Double.POSITIVE_INFINITY : best.objective();
  }

  /** Records a proof that no plan has a lower objective. */
  public void raiseBound(double bound) {
    if (Double.isFinite(bound)) {
      ownBound.accumulate(bound);
      ledger.raiseBound(bound);
    }
  }

  /** Returns the best bound so far, or 0. */
  public double lowerBound() {
    return ledger.lowerBound();
  }

  /** Returns whether the best bound was raised through this very object. */
  public boolean holdsBound() {
    return ownBound.get() >= lowerBound();
  }

  /** Returns whether the best plan is proved optimal, or it is proved that there is none. */
  public boolean closed() {
    return ledger.closed();
  }

  /** Records a proof that no plan exists, with the reason for the user. */
  public void proveInfeasible(String reason) {
    ledger.proveInfeasible(reason);
  }

  /** Drops every bound and proof, with a note, because a checked plan refutes one. */
  public void retractProof() {
    ledger.retractProof();
  }

  /** Drops the reasons of the proofs so far from the notes, to make way for better ones. */
  public void forgetReasons() {
    ledger.forgetReasons();
  }

  /** Adds something that the user should know. */
  public void note(String note) {
    ledger.note(note);
  }

  /** Records what an exact method started from. */
  public void startedFrom(Result.WarmStart warmStart) {
    ledger.startedFrom(warmStart);
  }

  /** Adds to the heuristic iterations. */
  public void countIterations(long count) {
    ledger.iterations.addAndGet(count);
  }

  /** Returns the heuristic iterations so far, over all threads. */
  public long iterations() {
    return ledger.iterations.get();
  }

  /**
   * Returns the outcome.
   *
   * @param otherwise why the run ended, if neither a proof, the caller nor the clock ended it
   */
  public Result result(StoppedBy otherwise) {
    if (ended()) {
      return ledger.result(StoppedBy.INTERRUPTED);
    }
    return ledger.result(remaining() == 0 ? StoppedBy.TIME_LIMIT : otherwise);
  }
}
