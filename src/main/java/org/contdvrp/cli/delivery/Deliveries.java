package org.contdvrp.cli.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.flags.ExactFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.PlanFormat;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;

/** The files that a command writes about a plan. They are checked before any time is spent. */
public final class Deliveries {
  static final Flag OUTPUT =
      new Flag(
          "output",
          "PLAN",
          "Also write the plan, by its extension: .json, a rota as .csv or .xlsx, or .geojson. May be repeated.",
          true);
  static final Flag REPORT = new Flag("report", "PAGE", "Also write the plan as one HTML page.");

  private final List<Path> plans;
  private final Optional<Path> page;
  private final Console console;

  public Deliveries(Arguments arguments, Console console) {
    this.console = console;
    plans = arguments.paths(OUTPUT);
    for (Path plan : plans) {
      PlanFormat.of(plan);
      Destination.check(OUTPUT, plan, arguments);
    }
    page = Destination.of(REPORT, arguments);
    if (page.isPresent()) {
      Path target = page.get().toAbsolutePath().normalize();
      if (plans.stream().anyMatch(plan -> plan.toAbsolutePath().normalize().equals(target))) {
        throw new InputException(
            "--output and --report both name " + page.get() + "; give each its own file.");
      }
      for (Flag input : List.of(RunFlags.INITIAL, ExactFlags.WARM_START, RunFlags.PLAN)) {
        Destination.refuseInputs(REPORT, target, arguments.texts(input));
      }
    }
  }

  /** Fails where a format cannot hold a plan for the instance. */
  public void requireFits(Instance instance) {
    plans.forEach(plan -> PlanFiles.requireFits(plan, instance, console::notice));
  }

  /** Fails where a format needs a plan, for a command that will have none. */
  void requireJson() {
    for (Path plan : plans) {
      if (PlanFormat.of(plan) != PlanFormat.JSON) {
        String reason = "only .json holds a bound with no plan; add --plan, or change the name.";
        throw new InputException("cannot write " + plan + ": " + reason);
      }
    }
  }

  /**
   * Writes a run's result. After a failure, earlier files stay, and new ones say why if they can.
   * The least broken plan gets files of its own.
   */
  void write(
      Result result,
      Instance instance,
      InstanceOptions options,
      boolean failed,
      Consumer<String> messages) {
    Schedule broken = result.brokenPlan();
    writeAll(
        plan -> {
          if (!failed || mayHoldNoPlan(plan, PlanFormat.of(plan) == PlanFormat.JSON, messages)) {
            PlanFiles.write(plan, result, instance, options);
          }
          if (broken != null) {
            writeBeside(plan, file -> PlanFiles.write(file, broken, instance, options), messages);
          }
        },
        file -> {
          Consumer<Path> write = path -> OutputFiles.write(path, ConTdvrp.report(instance, result));
          if (!failed || mayHoldNoPlan(file, true, messages)) {
            write.accept(file);
          } else if (broken != null) {
            writeBeside(file, write, messages);
          }
        });
  }

  /** Writes a checked plan. */
  public void write(
      Schedule schedule, Instance instance, InstanceOptions options, Supplier<String> html) {
    writeAll(
        plan -> PlanFiles.write(plan, schedule, instance, options),
        file -> OutputFiles.write(file, html.get()));
  }

  private static void writeBeside(Path file, Consumer<Path> write, Consumer<String> messages) {
    Destination.forBrokenPlan(file)
        .ifPresent(
            beside -> {
              write.accept(beside);
              messages.accept("the least broken plan is in " + beside + "; mend it before use.");
            });
  }

  private static boolean mayHoldNoPlan(Path file, boolean formatCan, Consumer<String> messages) {
    if (file.toFile().length() > 0) {
      messages.accept("no plan was found, so " + file + " is left as it was.");
      return false;
    }
    if (!formatCan) {
      messages.accept("no plan was found, so " + file + " is not written.");
    }
    return formatCan;
  }

  /** A file that fails does not cost the user the others. */
  private void writeAll(Consumer<Path> writePlan, Consumer<Path> writePage) {
    List<Runnable> steps = new ArrayList<>();
    plans.forEach(plan -> steps.add(() -> writePlan.accept(plan)));
    page.ifPresent(file -> steps.add(() -> writePage.accept(file)));
    List<InputException> faults = new ArrayList<>();
    for (Runnable step : steps) {
      try {
        step.run();
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          faults.stream().map(InputException::getMessage).collect(Collectors.joining("\n")),
          faults.get(0));
    }
  }
}
