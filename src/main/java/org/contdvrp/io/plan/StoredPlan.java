package org.contdvrp.io.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.rota.Ids;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;

/** A plan as read from a file: JSON, a rota, or a {@code .sol} file. */
public sealed interface StoredPlan permits JsonPlan, RotaPlan, SolPlan {
  /** Returns the instance options that it was made with, where the file records them. */
  InstanceOptions options();

  /**
   * Returns its decisions where they stand on their own.
   *
   * @throws InputException for a rota or a {@code .sol} file, whose names mean nothing without the
   *     instance
   */
  Plan plan();

  /** Returns its decisions for the instance that it was made for. */
  default Plan plan(Instance instance, Consumer<String> notices) {
    return Ids.renewed(asWritten(instance, false, notices), instance, notices);
  }

  /** Returns its decisions as a start for an instance, which may be of a later period. */
  default Plan start(Instance instance, Consumer<String> notices) {
    return Ids.renewed(asWritten(instance, true, notices), instance, notices);
  }

  /** Reads its days, drivers and stops; with {@code anyPeriod}, they may be another period's. */
  default Plan asWritten(Instance instance, boolean anyPeriod, Consumer<String> notices) {
    return plan();
  }

  /** Returns the progress of the search that made it, where the file records that. */
  default List<Progress> history() {
    return List.of();
  }

  /**
   * Returns the recorded run, if its claims still hold: the options are the recorded ones, and the
   * checker finds the recorded objective and no broken rule.
   */
  default Optional<Result> result(Schedule checked, InstanceOptions used) {
    return Optional.empty();
  }
}
