package org.contdvrp.cli;

import java.util.List;
import java.util.Optional;
import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.Planning;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.StoredPlan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;

/** {@code bound}: a lower bound at any size. */
final class BoundCommand implements Command {
  private static final int DEFAULT_SECONDS = 60;
  private static final Flag TIME_LIMIT = RunFlags.timeLimit(Integer.toString(DEFAULT_SECONDS));

  @Override
  public Usage usage() {
    return new Usage(
        "bound",
        List.of("FILE"),
        "Give a value that no plan can beat, at any size.",
        List.of(
            new Flag.Group(
                "Bound options", RunFlags.PLAN, TIME_LIMIT, RunFlags.SEED, RunFlags.THREADS),
            InstanceFlags.GROUP,
            Planning.OUTPUT_GROUP),
        List.of(
            "bound instances-small/gen-12-1.vrp --profile p3",
            "bound week.vrp --plan plan.json --time-limit 300 --json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Settings.Builder builder = RunFlags.read(arguments, TIME_LIMIT, DEFAULT_SECONDS);
    Optional<StoredPlan> given =
        arguments.path(RunFlags.PLAN).map(file -> PlanFiles.read(file, console::notice));
    Planning planning =
        new Planning(
            arguments, console, given.map(StoredPlan::options).orElse(InstanceOptions.NONE));
    given.ifPresent(plan -> builder.initialPlan(plan.start(planning.instance(), console::notice)));
    Result result = planning.show(ConTdvrp::bound, builder.build(), given.isPresent());
    boolean refused =
        result.status() == Result.Status.INFEASIBLE
            || (arguments.has(RunFlags.PLAN) && result.schedule() == null);
    return refused ? Exit.NOT_FEASIBLE : Exit.DONE;
  }
}
