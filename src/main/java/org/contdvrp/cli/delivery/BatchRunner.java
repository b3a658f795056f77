package org.contdvrp.cli.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.contdvrp.bench.Observer;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.table.ResultTable;
import org.contdvrp.bench.table.TableFormat;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.console.Failures;
import org.contdvrp.cli.console.ProgressLine;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;

/** What the commands that make a table of many runs share: follow the runs, hand over the table. */
public final class BatchRunner implements Observer {
  private static final Flag FORMAT =
      Flag.choice("format", TableFormat.class, "How the table is printed (default text).");
  private static final Flag OUTPUT =
      new Flag(
          "output",
          "TABLE",
          "Also write the table to this file, in the format of its extension: .txt, .csv, .md or .json.");
  public static final Flag.Group OUTPUT_GROUP =
      new Flag.Group("Output options", FORMAT, OUTPUT, Flag.JSON, Flag.QUIET);

  private final Arguments arguments;
  private final Console console;
  private final TableFormat format;
  private final Optional<Path> output;
  private final Set<String> said = new HashSet<>();
  private Exit exit = Exit.DONE;

  /** Checks the output options. */
  public BatchRunner(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    boolean json = arguments.has(Flag.JSON);
    format =
        arguments
            .choice(FORMAT, TableFormat.class)
            .orElse(json ? TableFormat.JSON : TableFormat.TEXT);
    if (json && format != TableFormat.JSON) {
      throw new InputException("--json and --format ask for different formats; keep one.");
    }
    output = Destination.of(OUTPUT, arguments);
  }

  /**
   * Makes the table, then writes and prints it.
   *
   * @param inputs the options that name files which the table must not replace
   */
  public Exit run(List<Case> cases, List<Flag> inputs, Supplier<ResultTable<?>> study) {
    List<String> read = new ArrayList<>();
    for (Case item : cases) {
      read.add(item.file().toString());
      item.options().files().forEach(file -> read.add(file.toString()));
    }
    inputs.forEach(flag -> read.addAll(arguments.texts(flag)));
    output.ifPresent(file -> Destination.refuseInputs(OUTPUT, file, read));
    console.catchInterrupts();
    ResultTable<?> table = study.get();
    // Whichever of the two fails, the other still keeps the table.
    try {
      output.ifPresent(file -> write(file, table));
    } finally {
      console.print(format.write(table));
    }
    return exit;
  }

  private void write(Path file, ResultTable<?> table) {
    if (table.rows().isEmpty() && file.toFile().length() > 0) {
      console.error("no row was finished, so " + file + " is left as it was.");
    } else {
      OutputFiles.write(file, TableFormat.of(file).orElse(format).write(table));
    }
  }

  @Override
  public Result watch(String label, Settings settings, Function<Settings, Result> method) {
    return ProgressLine.watch(console, label, settings, method);
  }

  @Override
  public void notice(String message) {
    if (said.add(message)) {
      console.notice(message);
    }
  }

  @Override
  public String failed(String label, Throwable failure) {
    boolean badInput = failure instanceof InputException;
    String reason = badInput ? String.valueOf(failure.getMessage()) : Failures.describe(failure);
    if (said.add(reason)) {
      console.error(label + ": " + reason);
      console.trace(failure);
    }
    if (exit != Exit.INTERNAL_ERROR) {
      exit = badInput ? Exit.BAD_INPUT : Exit.INTERNAL_ERROR;
    }
    return reason.lines().findFirst().orElse("");
  }

  @Override
  public boolean cancelled() {
    return console.interrupted();
  }
}
