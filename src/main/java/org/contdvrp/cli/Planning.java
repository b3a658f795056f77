package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.InstanceOptions;
import org.contdvrp.io.PlanFiles;
import org.contdvrp.io.PlanJson;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.report.Summary;

/** What the commands that make a plan share: read the instance, run, and hand over the result. */
final class Planning {
  static final Flag OUTPUT = new Flag("output", "PLAN", "Also write the plan to this file.");
  static final Usage.Section OUTPUT_SECTION =
      new Usage.Section("Output options", OUTPUT, Flag.JSON, Flag.QUIET);

  /** A slow start must not leave a short run with no time at all. */
  private static final double SHORTEST_RUN_SECONDS = 0.2;

  private final Arguments arguments;
  private final Console console;
  private final InstanceOptions options;
  private final Optional<Path> output;
  private final Instance instance;

  /** Checks the output file and reads the instance, which is the first operand. */
  Planning(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    options = InstanceFlags.read(arguments);
    output = Destination.of(OUTPUT, arguments);
    instance = InstanceFiles.read(arguments.file(0), options, console::notice);
  }

  /** Runs a method of the library, then writes and prints what it found. */
  Exit run(BiFunction<Instance, Settings, Result> method, Settings settings) {
    Result result = watch(method, settings);
    boolean found = result.schedule() != null;
    if (!found || arguments.has(Flag.JSON)) {
      result.notes().forEach(found ? console::notice : console::error);
    }
    // Whichever of the two fails, the other still keeps the plan.
    try {
      output.ifPresent(file -> write(file, result));
    } finally {
      console.print(
          arguments.has(Flag.JSON)
              ? PlanJson.of(result, instance, options)
              : Summary.of(result, instance));
    }
    return found ? Exit.DONE : Exit.NOT_FEASIBLE;
  }

  private Result watch(BiFunction<Instance, Settings, Result> method, Settings settings) {
    console.catchInterrupts();
    try (ProgressLine progress = ProgressLine.start(console)) {
      return method.apply(
          instance,
          settings.toBuilder()
              .timeLimit(timeLeft(settings.timeLimit(), console.uptime()))
              .onProgress(progress::update)
              .cancelled(console::interrupted)
              .build());
    }
  }

  static double timeLeft(double limit, double spent) {
    return Math.max(limit - spent, Math.min(limit, SHORTEST_RUN_SECONDS));
  }

  private void write(Path file, Result result) {
    if (result.schedule() == null && file.toFile().length() > 0) {
      console.error("no plan was found, so " + file + " is left as it was.");
    } else {
      PlanFiles.write(file, result, instance, options);
    }
  }
}
