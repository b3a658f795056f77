package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.contdvrp.ConTdvrp;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.Destination;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.ModelFormat;

/** {@code export}: the MILP as a file for another solver. */
final class ExportCommand implements Command {
  private static final Flag FORMULATION =
      new Flag("formulation", "slots|paper", "The model (default: slots).");
  private static final Flag FORMAT =
      Flag.choice(
          "format", ModelFormat.class, "The file format (default: by the output's name, else lp).");
  private static final Flag OUTPUT =
      new Flag("output", "FILE", "Write the model here instead of to standard output.");

  @Override
  public Usage usage() {
    return new Usage(
        "export",
        List.of("FILE"),
        "Write the MILP as LP or MPS, for another solver.",
        List.of(
            new Flag.Group("Model options", FORMULATION, FORMAT),
            InstanceFlags.GROUP,
            new Flag.Group("Output options", OUTPUT, Flag.QUIET)),
        List.of(
            "export instances-small/gen-6-1.vrp --profile p1 --output week.lp",
            "export week.vrp --first 6 --formulation paper --format mps"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Formulation formulation =
        arguments.choice(FORMULATION, Formulation.class).orElse(Formulation.SLOTS);
    Optional<Path> file = Destination.of(OUTPUT, arguments);
    ModelFormat format =
        arguments
            .choice(FORMAT, ModelFormat.class)
            .or(() -> file.map(ExportCommand::formatOf))
            .orElse(ModelFormat.LP);
    Instance instance =
        InstanceFiles.read(arguments.file(0), InstanceFlags.read(arguments), console::notice);
    String text = ConTdvrp.export(instance, formulation, format);
    if (file.isPresent()) {
      OutputFiles.write(file.get(), text);
      console.notice("wrote " + file.get());
    } else {
      console.print(text);
    }
    return Exit.DONE;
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
