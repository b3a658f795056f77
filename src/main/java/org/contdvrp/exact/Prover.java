package org.contdvrp.exact;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.milp.Backend;
import org.contdvrp.milp.Job;
import org.contdvrp.milp.LinearPrograms;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Outcome;
import org.contdvrp.milp.Outcome.Ending;
import org.contdvrp.milp.Values;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.search.Run;
import org.contdvrp.search.template.TemplateSearch;
import org.jspecify.annotations.Nullable;

/**
 * Proves a plan optimal with a MILP. The solver rounds, so its solutions are only proposals: the
 * checker times each, and one that does not settle the matter is forbidden before the next round.
 */
public final class Prover {
  /** Leaves most of the gap that counts as optimal to the solver's rounding. */
  private static final double SOLVER_GAP = Run.OPTIMALITY_GAP / 10;

  private final Run run;
  private final Formulation formulation;
  private final Backend backend;
  private @Nullable Values proposal;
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
    Result.WarmStart start = WarmStart.find(run, templates ? Algorithm.THLNS : Algorithm.HYBRID);
    double startCost = run.upperBound();
    Run rest =
        fleetFirst
            ? FewestVehicles.settle(
                run, part -> new Prover(part, formulation, backend).work(part.upperBound()))
            : run;
    Prover prover = new Prover(Objects.requireNonNullElse(rest, run), formulation, backend);
    if (rest != null) {
      prover.work(startCost);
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
    SetsProver.Ending ending = SetsProver.run(run, backend);
    if (ending == SetsProver.Ending.EXHAUSTED && run.best() == null) {
      run.proveInfeasible(whyInfeasible());
    } else if (ending == SetsProver.Ending.OUT_OF_MEMORY) {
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
      // The first round runs even after a proof, so that the solver checks the warm start.
      if (firstRound || !run.closed()) {
        solve(plans);
      }
      more = !run.closed() && settled(plans);
    }
  }

  /** Works until the run is stopped or closed, or no plan is left within the model's cutoff. */
  private void solve(PlanModel plans) {
    Values hint = hint(plans);
    Ending ending = round(plans, hint);
    if (ending == Ending.INFEASIBLE && hint != null) {
      throw new IllegalStateException("the solver calls a model infeasible that has a solution");
    }
    while (ending == Ending.OPTIMAL && !settled(plans)) {
      plans.forbid(Objects.requireNonNull(proposal));
      ending = round(plans, null);
    }
    if (ending == Ending.INFEASIBLE && ceiling(plans) == Double.POSITIVE_INFINITY) {
      run.proveInfeasible(whyInfeasible());
    } else if (ending == Ending.INFEASIBLE) {
      run.raiseBound(ceiling(plans));
    }
  }

  private @Nullable Values hint(PlanModel plans) {
    Schedule best = run.best();
    if (best == null) {
      return null;
    }
    Values hint = plans.encode(best);
    // A plan that uses up the checker's tolerance can lie just outside the model.
    return plans.model().brokenBy(hint, Rules.TOLERANCE / 100).isEmpty() ? hint : null;
  }

  private Ending round(PlanModel plans, @Nullable Values hint) {
    if (run.stopped()) {
      return Ending.STOPPED;
    }
    Model model = plans.model();
    if (hint == null && ceiling(plans) < Double.POSITIVE_INFINITY) {
      model.atMost("cutoff_" + model.rowCount(), model.objective(), ceiling(plans));
    }
    proposal = null;
    Outcome outcome =
        backend.solve(
            new Job(
                model,
                hint,
                run.remaining(),
                SOLVER_GAP,
                run.settings().threads(),
                run.settings().seed(),
                solution -> offer(plans, solution),
                bound -> run.raiseBound(Math.min(bound, ceiling(plans))),
                () -> run.stopped() || (proposal != null && settled(plans))));
    if (firstRound) {
      firstRound = false;
      startTaken = outcome.hintTaken();
      if (hint == null || !run.stopped()) {
        whyNotTaken = "it keeps a rule only within rounding; it is still the plan to beat";
      }
    }
    return outcome.ending();
  }

  private boolean settled(PlanModel plans) {
    return run.closed() || run.lowerBound() >= plans.cutoff();
  }

  private void offer(PlanModel plans, Values solution) {
    proposal = solution;
    run.offer(plans.decode(solution));
    // Routes fix all times, unless departures are free: then rounded ones may break the spread.
    Values exact = run.problem().flexible() ? LinearPrograms.polish(plans.model(), solution) : null;
    if (exact != null) {
      run.offer(plans.decode(exact));
    }
  }

  /** Returns a cost that no plan beats which the model leaves out or forbids. */
  private double ceiling(PlanModel plans) {
    return Math.min(plans.cutoff(), run.upperBound());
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
