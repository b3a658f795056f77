package org.contdvrp.cli.delivery;

import java.nio.file.Path;
import java.util.Optional;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.InstanceFormat;
import org.contdvrp.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes an instance, and in what format.
 *
 * @param file the file; null for standard output
 * @param format the format
 */
public record InstanceOutput(@Nullable Path file, InstanceFormat format) {
  private static final Flag OUTPUT =
      new Flag("output", "FILE", "Write the instance here instead of to standard output.");
  private static final Flag FORMAT =
      Flag.choice(
          "format",
          InstanceFormat.class,
          "The format (default: json for a name that ends in .json, vrplib for other names).");

  public static final Flag.Group GROUP =
      new Flag.Group("Output options", OUTPUT, FORMAT, Flag.QUIET);

  /** Checks the options; {@code usual} is the format of standard output. */
  public static InstanceOutput of(Arguments arguments, InstanceFormat usual) {
    Optional<Path> file = Destination.of(OUTPUT, arguments);
    return new InstanceOutput(
        file.orElse(null),
        arguments
            .choice(FORMAT, InstanceFormat.class)
            .or(() -> file.map(InstanceFormat::of))
            .orElse(usual));
  }

  public void write(Instance instance, Console console) {
    if (file == null) {
      console.print(format.text(instance));
    } else {
      format.write(instance, file);
      console.notice("wrote " + file);
    }
  }
}
