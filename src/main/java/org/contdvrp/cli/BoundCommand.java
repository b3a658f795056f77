package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;

/** {@code bound}: a lower bound at any size. */
final class BoundCommand implements Command {
  private static final int DEFAULT_SECONDS = 60;
  private static final Flag TIME_LIMIT = RunFlags.timeLimit(Integer.toString(DEFAULT_SECONDS));
  private static final Flag PLAN =
      new Flag("plan", "PLAN", "Also give this plan's gap to the bound.");

  @Override
  public Usage usage() {
    return new Usage(
        "bound",
        List.of("FILE"),
        "Give a value that no plan can beat, at any size.",
        List.of(
            new Usage.Section("Bound options", PLAN, TIME_LIMIT, RunFlags.SEED, RunFlags.THREADS),
            InstanceFlags.SECTION,
            new Usage.Section("Output options", Flag.JSON, Flag.QUIET)),
        List.of(
            "bound instances-small/gen-12-1.vrp --profile p3",
            "bound week.vrp --plan plan.json --time-limit 300 --json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Settings.Builder builder =
        RunFlags.read(arguments)
            .timeLimit(arguments.amount(TIME_LIMIT).orElse((double) DEFAULT_SECONDS));
    Planning planning = new Planning(arguments, console);
    arguments.path(PLAN).ifPresent(file -> builder.initialPlan(planning.start(file)));
    Settings settings = builder.build();
    Result result = planning.show(ConTdvrp::bound, settings);
    boolean refused =
        result.status() == Result.Status.INFEASIBLE
            || (arguments.has(PLAN) && result.schedule() == null);
    return refused ? Exit.NOT_FEASIBLE : Exit.DONE;
  }
}
