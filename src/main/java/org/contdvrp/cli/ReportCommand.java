package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.CheckedPlan;
import org.contdvrp.cli.delivery.Destination;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.text.OutputFiles;

/** {@code report}: any plan as one HTML page. */
final class ReportCommand implements Command {
  private static final Flag OUTPUT =
      new Flag("output", "PAGE", "Where the page goes (default: standard output).");
  private static final Flag REPORT = new Flag("report", "PAGE", "The same as --output.");

  @Override
  public Usage usage() {
    return new Usage(
        "report",
        List.of("FILE", "PLAN"),
        "Show a plan or a rota as one HTML page that needs no network.",
        List.of(
            CheckedPlan.INSTANCE_GROUP,
            new Flag.Group("Output options", OUTPUT, REPORT, Flag.QUIET)),
        List.of(
            "report instances-small/gen-12-1.vrp plan.json --output plan.html",
            "report week.vrp rota.xlsx --profile p1 --output plan.html"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    List<Path> files =
        Stream.of(OUTPUT, REPORT)
            .flatMap(flag -> Destination.of(flag, arguments).stream())
            .toList();
    CheckedPlan plan = CheckedPlan.read(arguments, console);
    String page = plan.page();
    if (files.isEmpty()) {
      console.print(page);
    }
    files.forEach(file -> OutputFiles.write(file, page));
    if (!plan.schedule().feasible()) {
      console.notice("the plan is not feasible; the page says why");
    }
    return Exit.DONE;
  }
}
