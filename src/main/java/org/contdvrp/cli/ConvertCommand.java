package org.contdvrp.cli;

import java.util.List;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.InstanceOutput;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.InstanceFormat;

/** {@code convert}: writes any instance, with its options applied, in another format. */
final class ConvertCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "convert",
        List.of("FILE"),
        "Write an instance, with its options applied, as JSON or VRPLIB.",
        List.of(InstanceFlags.GROUP, InstanceOutput.GROUP),
        List.of(
            "convert instances-small/gen-12-1.vrp --profile p3 --output week.json",
            "convert week.vrp --first 6 --format vrplib"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    InstanceOutput output = InstanceOutput.of(arguments, InstanceFormat.JSON);
    output.write(
        InstanceFiles.read(arguments.file(0), InstanceFlags.read(arguments), console::notice),
        console);
    return Exit.DONE;
  }
}
