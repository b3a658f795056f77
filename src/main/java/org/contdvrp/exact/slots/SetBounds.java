package org.contdvrp.exact.slots;

import java.util.function.DoubleConsumer;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.sets.SetsRelaxation;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** Bounds on the sets of customers that one driver could have, by which a model is pruned. */
interface SetBounds {
  /**
   * Lists all sets where the customers are few, and else prices them. Returns null where neither
   * can be done.
   *
   * @param mayPrice false where pricing is known to be in vain
   * @param onBound told of the bounds of pricing, which hold even where it does not finish
   */
  static @Nullable SetBounds of(Run run, boolean mayPrice, DoubleConsumer onBound) {
    DriverSets all = DriverSets.enumerate(run);
    if (all != null) {
      return new ListedSets(run, all);
    }
    // Customers at one address multiply the sets of equal cost.
    SetsRelaxation relaxation =
        mayPrice && !Addresses.few(run.problem()) ? SetsRelaxation.of(run, onBound) : null;
    return relaxation == null ? null : new RelaxedSets(run, relaxation);
  }

  /** Returns an objective that no plan beats; it may be infinite where there is no plan. */
  double lowerBound();

  /** Works on the bounds of the sets within a cutoff. */
  void tighten(double cutoff);

  /** Offers the run a plan below a cost, if the bounding came across the weeks of one. */
  void offerPlan(double below);

  /** Returns whether the lower bound is mostly the optimum, once it has been tightened. */
  boolean sharp();

  /** Returns what is left within the last cutoff or a lower one, with the run's best plan. */
  Pruning prune(double cutoff);
}
