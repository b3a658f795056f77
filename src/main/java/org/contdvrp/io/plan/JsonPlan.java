package org.contdvrp.io.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A plan that was read from JSON.
 *
 * @param plan its decisions
 * @param options the instance options that it records
 * @param objective the value that it records, if any
 * @param run the run that it records, without a schedule; null where it records none
 */
record JsonPlan(
    Plan plan, InstanceOptions options, @Nullable Double objective, @Nullable Result run)
    implements StoredPlan {
  @Override
  public List<Progress> history() {
    return run == null ? List.of() : run.history();
  }

  @Override
  public Optional<Result> result(Schedule checked, InstanceOptions used) {
    if (run == null || !used.withPaths(Path::toAbsolutePath).equals(options)) {
      return Optional.empty();
    }
    if (objective == null) {
      return plan.routes().isEmpty() && !checked.feasible() ? Optional.of(run) : Optional.empty();
    }
    if (!checked.feasible() || Math.abs(checked.objective() - objective) > Rules.TOLERANCE) {
      return Optional.empty();
    }
    return Optional.of(
        new Result(
            run.status(),
            run.stoppedBy(),
            checked,
            run.lowerBound(),
            run.seconds(),
            run.iterations(),
            run.warmStart(),
            run.history(),
            run.notes(),
            run.diagnosis()));
  }
}
