package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.CheckedPlan;
import org.contdvrp.cli.delivery.Deliveries;
import org.contdvrp.cli.delivery.Planning;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.plan.PlanJson;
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
        List.of(CheckedPlan.INSTANCE_GROUP, Planning.OUTPUT_GROUP),
        List.of(
            "check instances-small/gen-12-1.vrp plan.json",
            "check week.vrp plan.json --profile p3 --max-spread 20 --json",
            "check X-n101-k25.vrp X-n101-k25.sol --round nearest",
            "check week.vrp edited.xlsx --output retimed.xlsx"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Deliveries deliveries = new Deliveries(arguments, console);
    CheckedPlan plan = CheckedPlan.read(arguments, console);
    Schedule schedule = plan.schedule();
    deliveries.requireFits(plan.instance());
    try {
      deliveries.write(schedule, plan.instance(), plan.options(), plan::page);
    } finally {
      console.print(
          arguments.has(Flag.JSON)
              ? PlanJson.of(schedule, plan.instance(), plan.options())
              : Summary.of(schedule, plan.instance()));
    }
    return schedule.feasible() ? Exit.DONE : Exit.NOT_FEASIBLE;
  }
}
