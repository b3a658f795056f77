package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.Planning;
import org.contdvrp.cli.flags.ExactFlags;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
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
            new Flag.Group(
                "Solver options",
                ExactFlags.FORMULATION,
                ExactFlags.SOLVER,
                ExactFlags.WARM_START,
                TIME_LIMIT,
                RunFlags.ITERATIONS,
                RunFlags.SEED,
                RunFlags.THREADS),
            InstanceFlags.GROUP,
            Planning.OUTPUT_GROUP),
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
