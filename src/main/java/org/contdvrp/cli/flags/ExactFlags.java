package org.contdvrp.cli.flags;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;

/** The options that choose an exact model, its solver and its first plan. */
public final class ExactFlags {
  public static final Flag FORMULATION =
      Flag.choice(
          "formulation", Formulation.class, "The model (default: chosen for the instance).");
  public static final Flag SOLVER =
      Flag.choice("solver", Solver.class, "The back end (default cpsat).");

  private static final String NONE = "none";
  private static final List<String> STARTS =
      Stream.concat(Flag.words(Algorithm.class).stream(), Stream.of(NONE)).toList();

  public static final Flag WARM_START =
      new Flag(
          "warm-start",
          String.join("|", STARTS) + "|PLAN",
          "Where the solver's first plan comes from: a heuristic (the default), nowhere, or a file.");

  private ExactFlags() {}

  /** Puts the options that were given into the settings. */
  public static void apply(Arguments arguments, Settings.Builder settings) {
    apply(arguments, settings, file -> PlanFiles.read(file).plan());
  }

  /** The same, for a command that knows its instance and can therefore read a rota. */
  public static void apply(
      Arguments arguments, Settings.Builder settings, Function<Path, Plan> reader) {
    arguments.choice(FORMULATION, Formulation.class).ifPresent(settings::formulation);
    arguments.choice(SOLVER, Solver.class).ifPresent(settings::solver);
    String start = arguments.text(WARM_START).orElse(null);
    if (start == null) {
      return;
    }
    if (start.equalsIgnoreCase(NONE)) {
      settings.warmStart(false);
    } else if (STARTS.contains(start.toLowerCase(Locale.ROOT))) {
      arguments.choice(WARM_START, Algorithm.class).ifPresent(settings::algorithm);
    } else {
      Path file = arguments.path(WARM_START).orElseThrow();
      if (!Files.exists(file)) {
        throw WARM_START.refusal(
            String.join(", ", STARTS) + " or a plan file that exists", start, STARTS);
      }
      settings.initialPlan(reader.apply(file));
    }
  }
}
