package org.contdvrp.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What a {@link Run} and its parts have found, and when. */
final class Ledger {
  private static final double HISTORY_STEP_SECONDS = 0.02;

  final Problem problem;
  final OfferedWeeks weeks;
  final AtomicLong iterations = new AtomicLong();
  private final long started;
  private final Consumer<Progress> listener;
  private final List<Progress> history = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private String phase = "";
  private @Nullable Schedule best;
  private int bestRank;
  private @Nullable Double shown;
  private @Nullable Double lowerBound;
  private Result.@Nullable WarmStart start;
  private boolean infeasible;

  Ledger(long started, Problem problem, Consumer<Progress> listener) {
    this.started = started;
    this.problem = problem;
    this.listener = listener;
    weeks = new OfferedWeeks(problem);
  }

  double elapsed() {
    return (System.nanoTime() - started) / 1e9;
  }

  synchronized void phase(String name) {
    phase = name;
    listener.accept(new Progress(elapsed(), phase, shown, lowerBound));
  }

  synchronized void keep(Schedule schedule, int rank) {
    weeks.addAll(schedule);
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

  synchronized @Nullable Schedule best() {
    return best;
  }

  synchronized void raiseBound(double bound) {
    if (Double.isFinite(bound) && (lowerBound == null || bound > lowerBound)) {
      lowerBound = Math.max(0, bound);
      publish();
    }
  }

  synchronized double lowerBound() {
    return lowerBound == null ? 0 : lowerBound;
  }

  synchronized boolean closed() {
    return infeasible
        || (best != null
            && lowerBound != null
            && best.objective() - lowerBound <= Run.OPTIMALITY_GAP * best.objective());
  }

  synchronized void proveInfeasible(String reason) {
    infeasible = true;
    notes.add(reason);
    reasons.add(reason);
  }

  synchronized void forgetReasons() {
    notes.removeAll(reasons);
  }

  synchronized void note(String note) {
    notes.add(note);
  }

  synchronized void startedFrom(Result.WarmStart warmStart) {
    start = warmStart;
  }

  /** No bound of this run can be trusted any more, but its plan has been checked. */
  synchronized void retractProof() {
    notes.add("a checked plan refutes this run's proof, so there is no bound; please report it");
    infeasible = false;
    lowerBound = null;
    history.replaceAll(step -> new Progress(step.seconds(), step.phase(), step.objective(), null));
  }

  synchronized Result result(StoppedBy unlessClosed) {
    if (best != null
        && (infeasible || lowerBound() > best.objective() + 1e-5 * (1 + best.objective()))) {
      retractProof();
    }
    Double bound = infeasible ? null : lowerBound;
    if (best != null && bound != null) {
      bound = Math.min(bound, best.objective());
    }
    return new Result(
        status(),
        closed() ? StoppedBy.COMPLETED : unlessClosed,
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

  private void publish() {
    Progress progress = new Progress(elapsed(), phase, shown, lowerBound);
    int size = history.size();
    if (size >= 2 && progress.seconds() - history.get(size - 2).seconds() < HISTORY_STEP_SECONDS) {
      history.remove(size - 1);
    }
    history.add(progress);
    listener.accept(progress);
  }
}
