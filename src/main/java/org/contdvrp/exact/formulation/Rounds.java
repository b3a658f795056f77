package org.contdvrp.exact.formulation;

import java.util.Objects;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.milp.solver.SolverOutcome;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.contdvrp.milp.solver.lp.LinearPrograms;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model. The solver rounds, so its solutions are only proposals: the checker times each,
 * and one that does not settle the matter is forbidden before the next round.
 */
public final class Rounds {
  /** Leaves most of the gap that counts as optimal to the solver's rounding. */
  public static final double SOLVER_GAP = Run.OPTIMALITY_GAP / 10;

  private final Run run;
  private final Backend backend;
  private final PlanModel plans;
  private final Model model;
  private final @Nullable Values start;
  private @Nullable Values proposal;
  private boolean startTaken;
  private boolean failed;

  /** No plan costs less, unless it has been forbidden. */
  private double searched;

  /** No forbidden plan costs less, unless the checker has seen it. */
  private double forbidden = Double.POSITIVE_INFINITY;

  /** Starts from the run's best plan, which the model must have been built for. */
  public Rounds(Run run, Backend backend, PlanModel plans) {
    this.run = run;
    this.backend = backend;
    this.plans = plans;
    model = plans.model();
    start = hint(plans, run.best());
  }

  /**
   * Returns a plan's values. A plan that uses up the checker's tolerance can have none that fit.
   */
  public static @Nullable Values hint(PlanModel plans, @Nullable Schedule plan) {
    Values values = plan == null ? null : plans.encode(plan);
    return values != null && plans.model().brokenBy(values, Rules.TOLERANCE / 100).isEmpty()
        ? values
        : null;
  }

  /** Works until the run is stopped or closed, or no better plan is left within the cutoff. */
  public void solve() {
    Ending ending = round(start);
    while (ending == Ending.OPTIMAL && !over()) {
      forbid(Objects.requireNonNull(proposal));
      ending = round(null);
    }
  }

  public boolean startFits() {
    return start != null;
  }

  public boolean startTaken() {
    return startTaken;
  }

  /** Returns whether the solver gave up or was refuted, which a note has told the user. */
  public boolean failed() {
    return failed;
  }

  /** Returns whether the model has nothing more to give. */
  public boolean exhausted() {
    double bound = Math.max(searched, run.lowerBound());
    return bound >= plans.cutoff() || bound >= run.upperBound() * (1 - Run.OPTIMALITY_GAP);
  }

  /** Returns whether it is proved that the instance has no plan. */
  public boolean provedInfeasible() {
    return Math.min(searched, forbidden) == Double.POSITIVE_INFINITY;
  }

  private boolean over() {
    return failed || run.closed() || exhausted();
  }

  private Ending round(@Nullable Values hint) {
    if (run.stopped()) {
      return Ending.STOPPED;
    }
    double ceiling = ceiling();
    if (hint == null && ceiling < Double.POSITIVE_INFINITY) {
      model.atMost("cutoff_" + model.rowCount(), model.objective(), ceiling);
    }
    double known = hint == null ? Double.POSITIVE_INFINITY : model.objective().value(hint);
    proposal = null;
    SolverOutcome outcome =
        backend.solve(
            new SolverJob(
                model,
                hint,
                run.remaining(),
                SOLVER_GAP,
                run.settings().threads(),
                run.settings().seed(),
                this::offer,
                bound -> raise(bound, known),
                () -> run.stopped() || (proposal != null && over())));
    startTaken |= outcome.hintTaken();
    if (outcome.ending() == Ending.INFEASIBLE) {
      raise(Double.POSITIVE_INFINITY, known);
    } else if (outcome.ending() == Ending.FAILED) {
      fail("the solver gave up, so the proof is unfinished");
    }
    if (refutes(run.upperBound(), Math.min(outcome.withheld(), ceiling))) {
      run.note("CP-SAT found a plan that SCIP had ruled out; no claim of SCIP's was used");
    }
    return outcome.ending();
  }

  /** Takes the solver's bound, unless a solution that the model is known to have is below it. */
  private void raise(double bound, double known) {
    if (refutes(known, bound)) {
      fail("a checked plan refutes the solver, so the proof is unfinished");
    }
    if (!failed) {
      searched = Math.max(searched, Math.min(bound, ceiling()));
      run.raiseBound(Math.min(searched, forbidden));
    }
  }

  private static boolean refutes(double cost, double bound) {
    return bound > cost + 10 * Run.OPTIMALITY_GAP * (1 + cost);
  }

  private void fail(String note) {
    failed = true;
    run.note(note);
  }

  private void offer(Values solution) {
    proposal = solution;
    run.offer(plans.decode(solution));
    // Routes fix all times, unless departures are free: then rounded ones may break the spread.
    if (run.problem().flexible()) {
      retime(solution);
    }
  }

  private void retime(Values solution) {
    for (double room : LinearPrograms.ROOMS) {
      Values exact = LinearPrograms.polish(model, solution, room, run::stopped);
      if (exact == null) {
        return;
      }
      run.offer(plans.decode(exact));
      if (run.upperBound() <= model.objective().value(exact) * (1 + SOLVER_GAP)) {
        return;
      }
    }
  }

  /** With free departures this cuts off many plans, and the checker may have missed their best. */
  private void forbid(Values solution) {
    if (run.problem().flexible()) {
      double least = LinearPrograms.lowerBound(model, solution, run::stopped);
      forbidden = Math.min(forbidden, Math.max(searched, least));
    }
    plans.forbid(solution);
  }

  /**
   * Returns a cost that no plan beats which the model leaves out, or which the checker has seen.
   */
  private double ceiling() {
    return Math.min(plans.cutoff(), run.upperBound());
  }
}
