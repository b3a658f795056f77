package org.contdvrp.cli.delivery;

import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.StoredPlan;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.report.Page;

/**
 * What {@code check} and {@code report} share: a plan from a file, timed on its instance.
 *
 * @param stored the plan as its file gives it
 * @param options those that were given, and else those that the plan records
 * @param instance the instance, read with them
 * @param schedule the checker's times and verdict
 */
public record CheckedPlan(
    StoredPlan stored, InstanceOptions options, Instance instance, Schedule schedule) {
  public static final Flag.Group INSTANCE_GROUP =
      new Flag.Group(
          "Instance options (default: those recorded in the plan)", InstanceFlags.GROUP.flags());

  /** Reads the instance and the plan, which are the two operands. */
  public static CheckedPlan read(Arguments arguments, Console console) {
    InstanceOptions given = InstanceFlags.read(arguments);
    StoredPlan stored = PlanFiles.read(arguments.file(1), console::notice);
    InstanceOptions options = given.orElse(stored.options());
    Instance instance = InstanceFiles.read(arguments.file(0), options, console::notice);
    return new CheckedPlan(
        stored,
        options,
        instance,
        ConTdvrp.check(instance, stored.plan(instance, console::notice)));
  }

  /** Returns the report. It repeats a recorded proof only for the plan that was proved. */
  public String page() {
    return stored
        .result(schedule, options)
        .map(result -> Page.of(result, instance))
        .orElseGet(() -> Page.of(schedule, instance, stored.history()));
  }
}
