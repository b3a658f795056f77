package org.contdvrp.exact;

import java.util.Objects;
import java.util.function.Consumer;
import org.contdvrp.bound.ArcBound;
import org.contdvrp.check.InfeasibilityChecks;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Proves the objective vehicles then distance by runs for distance alone. Each asks for a plan with
 * one vehicle fewer than the best, until there is none; the last then keeps that fleet. Only its
 * bounds hold for the optimum, because a smaller fleet may have to drive further.
 */
final class FewestVehicles {
  private final Run whole;
  private final Consumer<Run> prove;
  private @Nullable Run part;
  private String phase = "";

  private FewestVehicles(Run whole, Consumer<Run> prove) {
    this.whole = whole;
    this.prove = prove;
  }

  /**
   * Settles the fleet with a method that proves distances. Returns the run that is left to prove,
   * which reports to the given one, or null where there is no plan or time runs out.
   */
  static @Nullable Run settle(Run run, Consumer<Run> prove) {
    FewestVehicles search = new FewestVehicles(run, prove);
    if (search.shrinkFleet()) {
      return search.part(Objects.requireNonNull(run.best()).vehicles(), true);
    }
    if (run.best() != null) {
      run.note("it is not proved that no plan has fewer vehicles");
    }
    // A bound that met the distance of this or a later plan would pass for a proof.
    run.raiseBound(ArcBound.of(run) * (1 - 2 * Run.OPTIMALITY_GAP));
    return null;
  }

  /** Returns whether the best plan is proved to have the fewest vehicles. */
  private boolean shrinkFleet() {
    while (true) {
      Schedule best = whole.best();
      int fleet = best == null ? whole.problem().rules().vehicles() : best.vehicles() - 1;
      if (fleet < Math.max(1, FixedDrivers.of(whole.problem().instance()).size())) {
        return true;
      }
      Run smaller = part(fleet, false);
      InfeasibilityChecks.find(smaller.problem()).forEach(smaller::proveInfeasible);
      if (!smaller.closed() && !smaller.stopped()) {
        prove.accept(smaller);
      }
      if (!hasPlanWith(fleet)) {
        if (!smaller.closed()) {
          smaller.result(Result.StoppedBy.COMPLETED).notes().forEach(whole::note);
        }
        if (smaller.closed() && best == null) {
          smaller.result(Result.StoppedBy.COMPLETED).notes().forEach(whole::proveInfeasible);
        }
        return smaller.closed() && best != null;
      }
    }
  }

  /** The search beside the proof may find one first. */
  private boolean hasPlanWith(int fleet) {
    Schedule best = whole.best();
    return best != null && best.vehicles() <= fleet;
  }

  /** Returns a run with a fleet. Unless that is the fewest, it ends with its first plan. */
  private Run part(int fleet, boolean fewest) {
    Instance instance = FixedDrivers.packed(whole.problem().instance());
    Rules rules =
        instance.rules().toBuilder().objective(Objective.DISTANCE).vehicles(fleet).build();
    Settings settings =
        whole.settings().toBuilder()
            .timeLimit(whole.remaining())
            .cancelled(() -> whole.cancelled() || (fewest ? whole.closed() : hasPlanWith(fleet)))
            .onProgress(progress -> passOn(progress, fewest))
            .build();
    Run run = new Run(instance.withRules(rules), settings);
    part = run;
    if (fewest) {
      run.offer(
          FixedDrivers.plan(run.problem(), Objects.requireNonNull(whole.best()).plan().routes()));
      run.raiseBound(ArcBound.of(run));
    }
    return run;
  }

  private void passOn(Progress progress, boolean fewest) {
    Run run = Objects.requireNonNull(part);
    if (!progress.phase().isEmpty() && !progress.phase().equals(phase)) {
      phase = progress.phase();
      whole.phase(phase);
    }
    Schedule best = run.best();
    if (best != null) {
      whole.offer(FixedDrivers.plan(whole.problem(), best.plan().routes()));
    }
    if (fewest && progress.lowerBound() != null) {
      whole.raiseBound(run.lowerBound());
    }
  }
}
