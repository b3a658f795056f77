package org.contdvrp.exact;

import java.util.Locale;
import java.util.function.Supplier;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.run.Run;

/** Gives a solver a formulation's models, with rising cutoffs, until one holds the optimum. */
final class MilpProof {
  private final Formulation formulation;
  private final Run run;
  private final FirstPlan start;
  private final Backend backend;

  /** A model, and the solver's work on it. */
  private record CutoffStage(double cutoff, Rounds rounds) {}

  MilpProof(Formulation formulation, Run run, FirstPlan start) {
    this.formulation = formulation;
    this.run = run;
    this.start = start;
    backend = Backend.of(run.settings().solver());
  }

  /** Returns why it ended, if neither a proof, the caller nor the clock ended it. */
  StoppedBy solve() {
    run.phase(run.settings().solver().name().toLowerCase(Locale.ROOT));
    Supplier<PlanModel> models = Formulations.stages(formulation, run);
    boolean again = true;
    while (again && !run.stopped()) {
      // A model is built to hold the best plan, which must still be the best when it is encoded.
      CutoffStage stage = run.withSteadyPlan(() -> stageOf(models.get()));
      solve(stage.rounds());
      again = needsHigherCutoff(stage);
    }
    return StoppedBy.COMPLETED;
  }

  private CutoffStage stageOf(PlanModel model) {
    return new CutoffStage(model.cutoff(), new Rounds(run, backend, model));
  }

  private void solve(Rounds rounds) {
    if (start.goesToSolver()) {
      rounds.solve();
      start.judge(rounds);
    } else if (!run.closed()) {
      rounds.solve();
    }
    if (rounds.provedInfeasible()) {
      run.proveInfeasible(Prover.NO_PLAN);
    }
  }

  /** Returns whether the model was searched to its end, and better plans may lie beyond it. */
  private boolean needsHigherCutoff(CutoffStage stage) {
    if (run.closed() || stage.rounds().failed() || !stage.rounds().exhausted()) {
      return false;
    }
    boolean heldEveryBetterPlan = stage.cutoff() >= run.upperBound();
    if (heldEveryBetterPlan) {
      run.note(
          "rounding leaves the proof open: a plan as good as the lower bound may exist, but no departures were found for it that pass the check");
    }
    return !heldEveryBetterPlan;
  }
}
