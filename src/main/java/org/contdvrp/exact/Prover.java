package org.contdvrp.exact;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.TemplateSearch;

/** Proves a plan optimal with a MILP: finds a warm start, and solves a formulation's models. */
public final class Prover {
  private final Run run;
  private final Formulation formulation;
  private final Backend backend;
  private boolean firstRound = true;
  private boolean startTaken;
  private Result.StoppedBy stoppedBy = Result.StoppedBy.TIME_LIMIT;
  private String whyNotTaken = "the run ended before it had read the model";

  private Prover(Run run, Formulation formulation, Backend backend) {
    this.run = run;
    this.formulation = formulation;
    this.backend = backend;
  }

  /**
   * Reports plans, bounds and proofs to the run until it is closed or stopped.
   *
   * @return why it ended, if neither a proof, the caller nor the clock ended it
   * @throws InputException where the model is too large, or does not cover the rules
   */
  public static Result.StoppedBy run(Run run) {
    Settings settings = run.settings();
    if (settings.keepDrivers() || settings.keepTimes()) {
      throw new InputException("an exact run does not keep a plan's drivers or times; use solve");
    }
    Formulation formulation =
        Objects.requireNonNullElseGet(
            settings.formulation(), () -> Formulations.choose(run.problem()));
    Formulations.requireFit(formulation, run.problem());
    Backend backend = Backend.of(settings.solver());
    boolean fleetFirst = run.problem().rules().objective() == Objective.VEHICLES_DISTANCE;
    if (!fleetFirst) {
      run.raiseBound(ArcBound.of(run.problem()));
    }
    boolean templates = formulation != Formulation.SETS && TemplateSearch.covers(run.problem());
    Result.WarmStart start = FirstPlan.find(run, templates ? Algorithm.THLNS : Algorithm.HYBRID);
    double startCost = run.upperBound();
    Run rest =
        fleetFirst
            ? FewestVehicles.settle(
                run, part -> new Prover(part, formulation, backend).work(part.upperBound()))
            : run;
    Prover prover = new Prover(Objects.requireNonNullElse(rest, run), formulation, backend);
    if (rest != null) {
      prover.work(startCost);
      if (fleetFirst) {
        rest.result(prover.stoppedBy).notes().forEach(run::note);
      }
    }
    if (start != null) {
      if (!prover.startTaken) {
        run.note("the solver did not take the warm start, because " + prover.whyNotTaken);
      }
      run.startedFrom(
          new Result.WarmStart(
              start.source(), start.objective(), start.seconds(), prover.startTaken));
    }
    return prover.stoppedBy;
  }

  private void work(double startCost) {
    if (formulation == Formulation.SETS) {
      partition();
    } else {
      prove(startCost);
    }
  }

  private void partition() {
    // The start is the plan to beat from the first step, and its sets are the first columns.
    startTaken = true;
    SetsProver.Reached ending = SetsProver.run(run, backend);
    if (ending == SetsProver.Reached.EXHAUSTED && run.best() == null) {
      run.proveInfeasible(whyInfeasible());
    } else if (ending == SetsProver.Reached.OUT_OF_MEMORY) {
      stoppedBy = Result.StoppedBy.MEMORY_LIMIT;
      run.note(
          "the driver sets do not fit in memory; use solve for a better plan and bound for a better lower bound, or keep fewer customers with --first");
    }
  }

  private void prove(double startCost) {
    run.phase(run.settings().solver().name().toLowerCase(Locale.ROOT));
    Supplier<PlanModel> stages = Formulations.stages(formulation, run);
    boolean more = true;
    while (more && !run.stopped()) {
      PlanModel plans = stages.get();
      if (firstRound && run.upperBound() != startCost) {
        firstRound = false;
        whyNotTaken = "the proof had already found a better plan to start from";
      }
      Rounds rounds = new Rounds(run, backend, plans);
      // The first round runs even after a proof, so that the solver checks the warm start.
      if (firstRound || !run.closed()) {
        rounds.solve();
      }
      if (firstRound) {
        firstRound = false;
        startTaken = rounds.startTaken();
        if (!rounds.startFits() || !run.stopped()) {
          whyNotTaken = "it keeps a rule only within rounding; it is still the plan to beat";
        }
      }
      if (rounds.provedInfeasible()) {
        run.proveInfeasible(whyInfeasible());
      }
      boolean exhausted = !run.closed() && !rounds.failed() && rounds.exhausted();
      more = exhausted && plans.cutoff() < run.upperBound();
      if (exhausted && !more) {
        run.note(
            "rounding leaves the proof open: a plan as good as the lower bound may exist, but no departures were found for it that pass the check");
      }
      if (rounds.failed() || (exhausted && !more)) {
        stoppedBy = Result.StoppedBy.COMPLETED;
      }
    }
  }

  private String whyInfeasible() {
    int vehicles = run.problem().rules().vehicles();
    return vehicles < run.problem().customers()
        ? "no plan keeps every rule with a fleet of "
            + vehicles
            + "; allow more vehicles, a wider spread or a longer shift"
        : "no plan keeps every rule; allow a wider spread or a longer shift";
  }
}
