package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Settings;

/** {@code exact}: a proven optimum, or the best plan and bound in the time. */
final class ExactCommand implements Command {
  private static final int DEFAULT_SECONDS = 600;
  private static final Flag TIME_LIMIT = RunFlags.timeLimit(Integer.toString(DEFAULT_SECONDS));

  @Override
  public Usage usage() {
    return new Usage(
        "exact",
        List.of("FILE"),
        "Prove a plan optimal, or give the best plan and bound in the time.",
        List.of(
            new Usage.Section(
                "Solver options",
                ExactFlags.FORMULATION,
                ExactFlags.SOLVER,
                ExactFlags.WARM_START,
                TIME_LIMIT,
                RunFlags.ITERATIONS,
                RunFlags.SEED,
                RunFlags.THREADS),
            InstanceFlags.SECTION,
            Planning.OUTPUT_SECTION),
        List.of(
            "exact instances-small/gen-6-1.vrp --profile p1",
            "exact week.vrp --first 10 --time-limit 60 --json",
            "exact week.vrp --warm-start plan.json --output best.json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Settings.Builder builder = RunFlags.read(arguments, TIME_LIMIT, DEFAULT_SECONDS);
    Planning planning = new Planning(arguments, console);
    ExactFlags.apply(arguments, builder, planning::start);
    Settings settings = builder.build();
    return planning.run(ConTdvrp::prove, settings);
  }
}
