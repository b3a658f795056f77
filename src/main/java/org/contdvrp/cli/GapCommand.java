package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.bench.GapStudy;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.Cases;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.BatchRunner;
import org.contdvrp.cli.flags.BatchFlags;
import org.contdvrp.cli.flags.ExactFlags;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Settings;

/** {@code gap}: the heuristic against the exact method, a row per instance and profile. */
final class GapCommand implements Command {
  private static final int EXACT_SECONDS = 60;
  private static final int HEURISTIC_SECONDS = 1;
  private static final Flag TIME_LIMIT =
      new Flag(
          "time-limit",
          "SECONDS",
          "Wall-clock time for each exact run (default " + EXACT_SECONDS + ").");
  private static final Flag HEURISTIC_TIME_LIMIT =
      new Flag(
          "heuristic-time-limit",
          "SECONDS",
          "Wall-clock time for each heuristic run (default "
              + HEURISTIC_SECONDS
              + ", or none with --iterations).");
  private static final Flag WARM_START =
      new Flag(
          ExactFlags.WARM_START.name(),
          ExactFlags.WARM_START.argument(),
          "Where the solver's first plan comes from (default: the best of the heuristic runs).");

  @Override
  public Usage usage() {
    return new Usage(
        "gap",
        List.of("FILE..."),
        "Compare a heuristic with the optimum, on files or folders.",
        List.of(
            new Flag.Group(
                "Heuristic options",
                RunFlags.ALGORITHM,
                RunFlags.INITIAL,
                HEURISTIC_TIME_LIMIT,
                RunFlags.ITERATIONS,
                BatchFlags.SEEDS,
                RunFlags.SEED,
                RunFlags.THREADS),
            new Flag.Group(
                "Solver options",
                ExactFlags.FORMULATION,
                ExactFlags.SOLVER,
                WARM_START,
                TIME_LIMIT),
            BatchFlags.INSTANCE_GROUP,
            BatchRunner.OUTPUT_GROUP),
        List.of(
            "gap instances-small/gen-6-*.vrp --profiles p1,p2,p3",
            "gap instances-small --algorithm thlns --seeds 5 --output gaps.csv",
            "gap week.vrp --profiles p1 --profile 1.2,0.8,1 --time-limit 600 --json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Settings heuristic = heuristic(arguments);
    Settings.Builder exact = RunFlags.read(arguments, TIME_LIMIT, EXACT_SECONDS);
    ExactFlags.apply(arguments, exact);
    GapStudy study =
        new GapStudy(
            heuristic,
            BatchFlags.seeds(arguments, heuristic.seed()),
            exact.build(),
            !arguments.has(WARM_START));
    List<Case> cases =
        Cases.of(arguments.files(), InstanceFlags.read(arguments), BatchFlags.profiles(arguments));
    BatchRunner runner = new BatchRunner(arguments, console);
    return runner.run(cases, List.of(RunFlags.INITIAL, WARM_START), () -> study.run(cases, runner));
  }

  private static Settings heuristic(Arguments arguments) {
    Settings.Builder builder =
        RunFlags.readForSearch(arguments, HEURISTIC_TIME_LIMIT, HEURISTIC_SECONDS);
    arguments.choice(RunFlags.ALGORITHM, Algorithm.class).ifPresent(builder::algorithm);
    arguments
        .path(RunFlags.INITIAL)
        .ifPresent(file -> builder.initialPlan(PlanFiles.read(file).plan()));
    return builder.build();
  }
}
