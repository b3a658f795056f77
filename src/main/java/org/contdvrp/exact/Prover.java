package org.contdvrp.exact;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** Proves a plan optimal with a MILP: finds a warm start, and solves a formulation's models. */
public final class Prover {
  private static final String NO_PLAN = "no plan keeps every rule";

  private final Formulation formulation;
  private final Backend backend;

  /** Refuses what the formulation cannot prove, before any work. */
  private Prover(Problem problem, Settings settings) {
    if (settings.keepDrivers() || settings.keepTimes()) {
      throw new InputException("an exact run does not keep a plan's drivers or times; use solve");
    }
    formulation = Objects.requireNonNullElse(settings.formulation(), Formulations.choose(problem));
    Formulations.requireFit(formulation, problem);
    backend = Backend.of(settings.solver());
  }

  /**
   * Reports plans, bounds and proofs to the run until it is closed or stopped.
   *
   * @return why it ended, if neither a proof, the caller nor the clock ended it
   * @throws InputException where the model is too large, or does not cover the rules
   */
  public static StoppedBy run(Run run) {
    Prover prover = new Prover(run.problem(), run.settings());
    boolean fleetFirst = run.problem().rules().objective() == Objective.VEHICLES_DISTANCE;
    if (!fleetFirst) {
      run.raiseBound(ArcBound.of(run));
    }
    FirstPlan start = new FirstPlan(run);
    start.find(prover.formulation, FirstPlan.COVERAGE);
    StoppedBy ending = fleetFirst ? prover.proveFleetFirst(run, start) : prover.prove(run, start);
    start.report();
    return ending;
  }

  private StoppedBy prove(Run run, FirstPlan start) {
    return formulation == Formulation.SETS ? partition(run, start) : solveStages(run, start);
  }

  /** Solves models with rising cutoffs, until one holds the optimum. */
  private StoppedBy solveStages(Run run, FirstPlan start) {
    run.phase(run.settings().solver().name().toLowerCase(Locale.ROOT));
    Supplier<PlanModel> stages = Formulations.stages(formulation, run);
    while (!run.stopped()) {
      PlanModel plans = stages.get();
      Rounds rounds = new Rounds(run, backend, plans);
      if (start.goesToSolver(run.upperBound())) {
        // This runs even after a proof, so that the solver checks the warm start.
        rounds.solve();
        start.judge(rounds);
      } else if (!run.closed()) {
        rounds.solve();
      }
      if (rounds.provedInfeasible()) {
        run.proveInfeasible(NO_PLAN);
      }
      if (run.closed() || rounds.failed()) {
        return StoppedBy.COMPLETED;
      }
      if (!rounds.exhausted()) {
        break;
      }
      if (plans.cutoff() >= run.upperBound()) {
        run.note(
            "rounding leaves the proof open: a plan as good as the lower bound may exist, but no departures were found for it that pass the check");
        return StoppedBy.COMPLETED;
      }
    }
    return StoppedBy.TIME_LIMIT;
  }

  private StoppedBy partition(Run run, FirstPlan start) {
    // The start is the plan to beat from the first step, and its sets are the first columns.
    start.settle(null);
    SetsProver.Reached reached = SetsProver.run(run, backend);
    if (reached == SetsProver.Reached.EXHAUSTED && run.best() == null) {
      run.proveInfeasible(NO_PLAN);
    } else if (reached == SetsProver.Reached.OUT_OF_MEMORY) {
      run.note(
          "the driver sets do not fit in memory; use solve for a better plan and bound for a better lower bound, or keep fewer customers with --first");
      return StoppedBy.MEMORY_LIMIT;
    }
    return StoppedBy.TIME_LIMIT;
  }

  private StoppedBy proveFleetFirst(Run run, FirstPlan start) {
    Run rest = FewestVehicles.settle(run, part -> prove(part, new FirstPlan(part)));
    if (rest == null) {
      return StoppedBy.TIME_LIMIT;
    }
    StoppedBy ending = prove(rest, start);
    rest.result(ending).notes().forEach(run::note);
    return ending;
  }
}
