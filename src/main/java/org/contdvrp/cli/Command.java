package org.contdvrp.cli;

import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Usage;

/** One job of the program. A command reads its arguments, calls the library and prints. */
interface Command {
  /** Returns what the command accepts, from which both its parser and its help are built. */
  Usage usage();

  /** Does the job. Bad input is an {@code InputException}. */
  Exit run(Arguments arguments, Console console);
}
