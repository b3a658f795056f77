package org.contdvrp.cli.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.console.ProgressLine;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.PlanJson;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.report.Summary;
import org.jspecify.annotations.Nullable;

/** What the commands that make a plan share: read the instance, run, and hand over the result. */
public final class Planning {
  public static final Flag.Group OUTPUT_GROUP =
      new Flag.Group("Output options", Deliveries.OUTPUT, Deliveries.REPORT, Flag.JSON, Flag.QUIET);

  /** A slow start must not leave a short run with no time at all. */
  private static final double SHORTEST_RUN_SECONDS = 0.5;

  private final Arguments arguments;
  private final Console console;
  private final InstanceOptions options;
  private final Deliveries deliveries;
  private @Nullable Instance loaded;

  /** Checks the instance options and the output files. */
  public Planning(Arguments arguments, Console console) {
    this(arguments, console, InstanceOptions.NONE);
  }

  /** The same, with defaults for the instance options. */
  public Planning(Arguments arguments, Console console, InstanceOptions defaults) {
    this.arguments = arguments;
    this.console = console;
    options = InstanceFlags.read(arguments).orElse(defaults);
    deliveries = new Deliveries(arguments, console);
  }

  /** Reads the first operand as late as can be, so that a misspelled option costs no wait. */
  public Instance instance() {
    if (loaded == null) {
      loaded = InstanceFiles.read(arguments.file(0), options, console::notice);
      deliveries.requireFits(loaded);
    }
    return loaded;
  }

  /** Reads a plan or a rota to start from. */
  public Plan start(Path file) {
    return PlanFiles.read(file).start(instance(), console::notice);
  }

  /** Runs a method of the library, then writes and prints what it found. */
  public Exit run(BiFunction<Instance, Settings, Result> method, Settings settings) {
    return show(method, settings, true).schedule() != null ? Exit.DONE : Exit.NOT_FEASIBLE;
  }

  /**
   * As {@link #run}, for a command that chooses its own exit code.
   *
   * @param planWanted whether a result with no plan is a failure
   */
  public Result show(
      BiFunction<Instance, Settings, Result> method, Settings settings, boolean planWanted) {
    if (!planWanted) {
      deliveries.requireJson();
    }
    Instance instance = instance();
    console.catchInterrupts();
    Settings rest =
        settings.toBuilder().timeLimit(timeLeft(settings.timeLimit(), console.uptime())).build();
    Result result =
        ProgressLine.watch(console, null, rest, watched -> method.apply(instance, watched));
    boolean found = result.schedule() != null;
    if (found && arguments.has(Flag.JSON)) {
      result.notes().forEach(console::notice);
    }
    // Whichever of the two fails, the other still keeps the plan.
    List<String> messages = new ArrayList<>(found ? List.of() : result.notes());
    try {
      deliveries.write(result, instance, options, planWanted && !found, messages::add);
    } finally {
      print(result, instance, messages);
    }
    return result;
  }

  /** Why there is no plan comes last, where the routes of a broken one cannot push it away. */
  private void print(Result result, Instance instance, List<String> messages) {
    try {
      console.print(
          arguments.has(Flag.JSON)
              ? PlanJson.of(result, instance, options)
              : Summary.of(result, instance));
    } finally {
      messages.forEach(console::error);
    }
  }

  public static double timeLeft(double limit, double spent) {
    return Math.max(limit - spent, Math.min(limit, SHORTEST_RUN_SECONDS));
  }
}
