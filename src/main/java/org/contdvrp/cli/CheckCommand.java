package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.InstanceOptions;
import org.contdvrp.io.PlanFiles;
import org.contdvrp.io.PlanJson;
import org.contdvrp.io.StoredPlan;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.report.Summary;

/** {@code check}: re-times any plan and lists every broken rule. */
final class CheckCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "check",
        List.of("FILE", "PLAN"),
        "Re-time a plan and list every rule that it breaks.",
        List.of(
            new Usage.Section(
                "Instance options (default: those recorded in the plan)",
                InstanceFlags.SECTION.flags()),
            new Usage.Section("Output options", Flag.JSON, Flag.QUIET)),
        List.of(
            "check instances-small/gen-12-1.vrp plan.json",
            "check week.vrp plan.json --profile p3 --max-spread 20 --json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    InstanceOptions given = InstanceFlags.read(arguments);
    StoredPlan stored = PlanFiles.read(arguments.file(1));
    InstanceOptions options = given.orElse(stored.options());
    Instance instance = InstanceFiles.read(arguments.file(0), options, console::notice);
    Schedule schedule = ConTdvrp.check(instance, stored.plan());
    console.print(
        arguments.has(Flag.JSON)
            ? PlanJson.of(schedule, instance, options)
            : Summary.of(schedule, instance));
    return schedule.feasible() ? Exit.DONE : Exit.NOT_FEASIBLE;
  }
}
