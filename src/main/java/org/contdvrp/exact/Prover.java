package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.bound.FallbackBound;
import org.contdvrp.bound.LowerBounds;
import org.contdvrp.exact.partition.ListClosing;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;

/**
 * Closes the gap as far as the time allows: finds a first plan, tries each {@link ProofMethod} that
 * suits, and then the general bounds. The search goes on beside them.
 */
public final class Prover {
  static final String NO_PLAN = "no plan keeps every rule";

  private final Run run;
  private final List<ProofMethod> methods;
  private final FirstPlan start;

  /**
   * A MILP that is asked for by name gets no help from a search, so that its results are its own.
   */
  private final boolean namedMilp;

  private StoppedBy ending = StoppedBy.COMPLETED;

  Prover(Run run, List<ProofMethod> methods) {
    this.run = run;
    this.methods = methods;
    start = new FirstPlan(run);
    namedMilp = ProofMethod.isMilp(run.settings().formulation());
  }

  /**
   * Reports plans, bounds and proofs to the run until it is closed or stopped, or no method has
   * more to give.
   *
   * @return why it ended, if neither a proof, the caller nor the clock ended it
   * @throws InputException where a named formulation is too large, or does not cover the rules
   */
  public static StoppedBy run(Run run) {
    Settings settings = run.settings();
    if (settings.keepDrivers() || settings.keepTimes()) {
      throw new InputException("an exact run does not keep a plan's drivers or times; use solve");
    }
    List<ProofMethod> methods = ProofMethod.choose(run.problem(), settings.formulation());
    if (!methods.isEmpty()) {
      // Missing native libraries are reported before any work.
      Backend.of(settings.solver());
    }
    Prover prover = new Prover(run, methods);
    prover.closeGap();
    prover.useTimeLeft();
    prover.start.report();
    return prover.ending;
  }

  /** Tries to prove a run's optimum or infeasibility, with no search and no general bound. */
  public static void proveOnly(Run run) {
    List<ProofMethod> methods = new ArrayList<>(ProofMethod.choose(run.problem(), null));
    if (ProofMethod.LAST_RESORT.suits().test(run.problem())) {
      methods.add(ProofMethod.LAST_RESORT);
    }
    new Prover(run, methods).prove(methods);
  }

  /** Returns why it ended, as {@link #run} does. */
  StoppedBy closeGap() {
    if (!methods.isEmpty() && !fleetFirst()) {
      run.raiseBound(ArcBound.of(run));
    }
    boolean searchGoesOn = searches() && (run.settings().warmStart() || methods.isEmpty());
    start.find(searchGoesOn, FirstPlan.COVERAGE);
    return searchGoesOn ? new SideSearch(run).beside(run, this::proveOrBound) : proveOrBound();
  }

  private StoppedBy proveOrBound() {
    if (methods.isEmpty()) {
      start.settle(null);
    } else {
      FallbackBound bound = namedMilp ? FallbackBound.late(run) : FallbackBound.early(run);
      bound.beside(run, () -> prove(methods));
    }
    if (!run.closed()) {
      // This runs even with no time left, as its first bounds are instant.
      ListClosing closing = Backend.available() ? new ListClosing(run) : null;
      record(LowerBounds.raise(run, run.remaining(), closing));
    }
    return ending;
  }

  private void useTimeLeft() {
    if (open(run) && searches()) {
      SideSearch.finish(run);
    }
    if (open(run)
        && run.settings().formulation() == null
        && ProofMethod.LAST_RESORT.suits().test(run.problem())
        && Backend.available()) {
      prove(List.of(ProofMethod.LAST_RESORT));
    }
    if (open(run) && (methods.isEmpty() || ending == StoppedBy.MEMORY_LIMIT)) {
      run.note(
          "no method has more to give at this size; for a proof keep fewer customers with --first");
    }
  }

  private StoppedBy prove(List<ProofMethod> chosen) {
    if (!fleetFirst()) {
      tryEach(chosen, run, start);
      return ending;
    }
    Run rest = FewestVehicles.settle(run, part -> tryEach(chosen, part, new FirstPlan(part)));
    if (rest != null) {
      tryEach(chosen, rest, start);
      rest.result(ending).notes().forEach(run::note);
    }
    return ending;
  }

  private void tryEach(List<ProofMethod> chosen, Run part, FirstPlan first) {
    for (ProofMethod method : chosen) {
      try {
        // On a view of its own, a method whose workers fail does not cancel the others.
        record(method.work().apply(part.with(part.settings()), first));
      } catch (OutOfMemoryError full) {
        // All that the method built is garbage now, so the run can go on.
        record(StoppedBy.MEMORY_LIMIT);
      }
      if (!open(part)) {
        return;
      }
    }
  }

  /** The clock and the caller speak for themselves, so only a lack of memory is worth keeping. */
  private void record(StoppedBy reason) {
    if (reason == StoppedBy.MEMORY_LIMIT) {
      ending = reason;
    }
  }

  private boolean searches() {
    return !namedMilp
        && SideSearch.allowed(run.settings())
        && FirstPlan.COVERAGE.covers(run.problem());
  }

  private boolean fleetFirst() {
    return Feature.FLEET_OBJECTIVE.usedBy(run.problem());
  }

  private static boolean open(Run run) {
    return !run.closed() && !run.stopped();
  }
}
