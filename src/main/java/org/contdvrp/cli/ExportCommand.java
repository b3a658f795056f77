package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.contdvrp.ConTdvrp;
import org.contdvrp.check.Wording;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.Destination;
import org.contdvrp.cli.flags.ExactFlags;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.ExportOptions;
import org.contdvrp.model.ExportedModel;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.StartFormat;

/** {@code export}: the MILP as a file for another solver. */
final class ExportCommand implements Command {
  private static final Flag FORMULATION =
      new Flag("formulation", "slots|paper", "The model (default: slots).");
  private static final Flag FORMAT =
      Flag.choice(
          "format", ModelFormat.class, "The file format (default: by the output's name, else lp).");
  private static final Flag OUTPUT =
      new Flag("output", "FILE", "Write the model here instead of to standard output.");
  private static final Flag TIGHTEN =
      new Flag(
          "tighten",
          "",
          "Add bounds, and leave out what only plans dearer than the start can use. The optimum stays.");
  private static final Flag START =
      new Flag(
          "start", "FILE", "Also write the start's values here, for the solver to begin from.");
  private static final Flag START_FORMAT =
      Flag.choice(
          "start-format",
          StartFormat.class,
          "The solver that reads the start (default: cplex for .mst, gurobi and scip for .sol).");

  private static final int DEFAULT_SECONDS = 60;
  private static final Flag TIME_LIMIT =
      new Flag(
          "time-limit",
          "SECONDS",
          "For finding the start and tightening (default " + DEFAULT_SECONDS + ").");
  private static final Flag.Group SEARCH =
      new Flag.Group(
          "Options of --tighten and --start",
          ExactFlags.WARM_START,
          TIME_LIMIT,
          RunFlags.ITERATIONS,
          RunFlags.SEED,
          RunFlags.THREADS);

  @Override
  public Usage usage() {
    return new Usage(
        "export",
        List.of("FILE"),
        "Write the MILP as LP or MPS, for another solver.",
        List.of(
            new Flag.Group("Model options", FORMULATION, FORMAT, TIGHTEN),
            SEARCH,
            InstanceFlags.GROUP,
            new Flag.Group("Output options", OUTPUT, START, START_FORMAT, Flag.QUIET)),
        List.of(
            "export instances-small/gen-6-1.vrp --profile p1 --output week.lp",
            "export week.vrp --tighten --output week.lp --start week.mst",
            "export week.vrp --first 6 --formulation paper --format mps"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Optional<Path> file = Destination.of(OUTPUT, arguments);
    Optional<Path> startFile = Destination.of(START, arguments);
    requireSense(arguments);
    ExportOptions options =
        new ExportOptions(
            arguments.choice(FORMULATION, Formulation.class).orElse(Formulation.SLOTS),
            arguments
                .choice(FORMAT, ModelFormat.class)
                .or(() -> file.map(ExportCommand::formatOf))
                .orElse(ModelFormat.LP),
            arguments.has(TIGHTEN),
            arguments
                .choice(START_FORMAT, StartFormat.class)
                .or(() -> startFile.map(ExportCommand::startFormatOf))
                .orElse(null));
    Instance instance =
        InstanceFiles.read(arguments.file(0), InstanceFlags.read(arguments), console::notice);
    Settings.Builder settings = RunFlags.read(arguments, TIME_LIMIT, DEFAULT_SECONDS);
    ExactFlags.apply(
        arguments, settings, plan -> PlanFiles.read(plan).start(instance, console::notice));
    if (startFile.isPresent() && !settings.build().warmStart()) {
      throw new InputException("--start needs a plan, and --warm-start none gives none.");
    }
    ExportedModel exported = ConTdvrp.export(instance, options, settings.build());
    tell(exported.result(), console);
    file.ifPresentOrElse(
        path -> write(path, exported.model(), console), () -> console.print(exported.model()));
    String start = exported.start();
    if (startFile.isPresent() && start == null) {
      console.error(
          "no start was found, so "
              + startFile.get()
              + " is not written; use solve, and give its plan to --warm-start.");
      return Exit.NOT_FEASIBLE;
    }
    startFile.ifPresent(path -> write(path, Objects.requireNonNull(start), console));
    return Exit.DONE;
  }

  /** Refuses options that would do nothing, and files that would overwrite each other. */
  private static void requireSense(Arguments arguments) {
    if (arguments.has(START_FORMAT) && !arguments.has(START)) {
      throw new InputException("--start-format needs --start FILE.");
    }
    for (Flag flag : SEARCH.flags()) {
      if (arguments.has(flag) && !arguments.has(TIGHTEN) && !arguments.has(START)) {
        throw new InputException(flag.spelling() + " needs --tighten or --start FILE.");
      }
    }
    List<Flag> files = List.of(OUTPUT, START, ExactFlags.WARM_START);
    List<Path> paths =
        files.stream()
            .flatMap(flag -> arguments.path(flag).stream())
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new InputException("--output, --start and --warm-start must name different files.");
    }
  }

  private static void tell(Result result, Console console) {
    result.notes().forEach(console::notice);
    Schedule plan = result.schedule();
    Double bound = result.lowerBound();
    if (plan != null) {
      console.notice("the start costs " + Wording.number(plan.objective()));
    }
    if (bound != null) {
      console.notice("no plan costs less than " + Wording.number(bound));
    }
  }

  private static void write(Path file, String text, Console console) {
    OutputFiles.write(file, text);
    console.notice("wrote " + file);
  }

  private static StartFormat startFormatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".mst") || name.endsWith(".sol")) {
      return name.endsWith(".mst") ? StartFormat.CPLEX : StartFormat.GUROBI;
    }
    throw new InputException(
        "the name " + file + " gives no format; end it in .mst or .sol, or add --start-format.");
  }

  private static ModelFormat formatOf(Path file) {
    for (ModelFormat format : ModelFormat.values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InputException(
        "the name " + file + " gives no format; end it in .lp or .mps, or add --format.");
  }
}
