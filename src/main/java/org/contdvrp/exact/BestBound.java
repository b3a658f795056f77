package org.contdvrp.exact;

import java.util.List;
import org.contdvrp.bound.LowerBounds;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** The {@link Prover}'s work for its bound alone. Its plans stay in a run of their own. */
public final class BestBound {
  /** With more customers no method has a use for a plan, so the general bounds get all the time. */
  private static final int MOST_FOR_PROVER = 80;

  private static final int MOST_FOR_ONE_DAY = 250;

  /** Keeps a proved optimum below the same cost added up in another order. */
  private static final double ROUNDING = 1e-9;

  private final Run run;
  private final boolean fleetFirst;
  private @Nullable Run proof;
  private String phase = "";

  public BestBound(Run run) {
    this.run = run;
    fleetFirst = Feature.FLEET_OBJECTIVE.usedBy(run.problem());
  }

  /** Raises the run's bound for at most some seconds, and returns why it ended. */
  public StoppedBy raise(double seconds) {
    int most = run.problem().days() > 1 ? MOST_FOR_PROVER : MOST_FOR_ONE_DAY;
    if (run.problem().customers() > most || run.stopped()) {
      return LowerBounds.raise(run, seconds);
    }
    Run inner = new Run(bounded(), settings(Math.min(seconds, run.remaining())));
    proof = inner;
    List<ProofMethod> methods = ProofMethod.choose(inner.problem(), null);
    Prover prover =
        new Prover(inner, methods.isEmpty() || Backend.available() ? methods : List.of());
    Result result = inner.result(prover.closeGap());
    result.notes().forEach(run::note);
    if (result.status() == Result.Status.INFEASIBLE) {
      run.proveInfeasible(Prover.NO_PLAN);
    } else if (result.lowerBound() == null) {
      run.retractProof();
    } else if (fleetFirst && run.upperBound() <= inner.lowerBound() * (1 + Run.OPTIMALITY_GAP)) {
      // The general bounds know whether a vehicle can still be saved.
      LowerBounds.raise(run, inner.remaining());
    }
    return result.stoppedBy();
  }

  /** Returns the best plan that turned up on the way. */
  public @Nullable Schedule plan() {
    return proof == null ? null : proof.best();
  }

  /** The bound must hold for the distance of any plan, whatever its fleet. */
  private Instance bounded() {
    Instance instance = run.problem().instance();
    return fleetFirst
        ? instance.withRules(instance.rules().toBuilder().objective(Objective.DISTANCE).build())
        : instance;
  }

  private Settings settings(double seconds) {
    Schedule best = run.best();
    return Settings.builder()
        .timeLimit(seconds)
        .threads(run.settings().threads())
        .seed(run.settings().seed())
        .initialPlan(best == null ? null : best.plan())
        .cancelled(run::cancelled)
        .onProgress(this::passOn)
        .build();
  }

  private void passOn(Progress progress) {
    if (!progress.phase().equals(phase)) {
      phase = progress.phase();
      run.phase(phase);
    }
    Double bound = progress.lowerBound();
    if (bound != null) {
      // The least distance is no proof while a plan with fewer vehicles may exist.
      run.raiseBound(bound * (1 - (fleetFirst ? 2 * Run.OPTIMALITY_GAP : ROUNDING)));
    }
  }
}
