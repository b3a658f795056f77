package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.Planning;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Settings;

/** {@code solve}: a good plan, fast. */
final class SolveCommand implements Command {
  private static final int DEFAULT_SECONDS = 10;
  private static final Flag TIME_LIMIT =
      RunFlags.timeLimit(DEFAULT_SECONDS + ", or none with --iterations");
  private static final Flag KEEP_DRIVERS =
      new Flag("keep-drivers", "", "Hold returning customers to their driver in that plan.");
  private static final Flag KEEP_TIMES =
      new Flag("keep-times", "", "Hold them within the spread of their times in that plan.");

  private static final Flag BOUND =
      new Flag(
          "bound", "", "Spend half of the time on a lower bound, and give the plan's gap to it.");

  @Override
  public Usage usage() {
    return new Usage(
        "solve",
        List.of("FILE"),
        "Find a good plan, fast.",
        List.of(
            new Flag.Group(
                "Search options",
                RunFlags.ALGORITHM,
                RunFlags.INITIAL,
                KEEP_DRIVERS,
                KEEP_TIMES,
                BOUND,
                TIME_LIMIT,
                RunFlags.ITERATIONS,
                RunFlags.SEED,
                RunFlags.THREADS),
            InstanceFlags.GROUP,
            Planning.OUTPUT_GROUP),
        List.of(
            "solve instances-small/gen-12-1.vrp --profile p3 --output plan.json",
            "solve week.vrp --profile 1.2,0.8,1 --max-spread 30 --time-limit 60",
            "solve next.vrp --initial plan.json --keep-drivers --keep-times",
            "solve week.vrp --iterations 5000 --seed 7 --threads 2 --json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    for (Flag keep : List.of(KEEP_DRIVERS, KEEP_TIMES)) {
      if (arguments.has(keep) && !arguments.has(RunFlags.INITIAL)) {
        throw new InputException(
            keep.spelling() + " needs the earlier plan; name it with --initial.");
      }
    }
    Settings.Builder builder = RunFlags.readForSearch(arguments, TIME_LIMIT, DEFAULT_SECONDS);
    arguments.choice(RunFlags.ALGORITHM, Algorithm.class).ifPresent(builder::algorithm);
    Planning planning = new Planning(arguments, console);
    arguments.path(RunFlags.INITIAL).map(planning::start).ifPresent(builder::initialPlan);
    Settings settings =
        builder
            .keepDrivers(arguments.has(KEEP_DRIVERS))
            .keepTimes(arguments.has(KEEP_TIMES))
            .build();
    return planning.run(arguments.has(BOUND) ? ConTdvrp::solveAndBound : ConTdvrp::solve, settings);
  }
}
