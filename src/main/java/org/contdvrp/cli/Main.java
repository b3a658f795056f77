package org.contdvrp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.console.Failures;
import org.contdvrp.cli.console.Host;
import org.contdvrp.cli.console.Signals;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Help;
import org.contdvrp.cli.parsing.Parser;
import org.contdvrp.cli.parsing.Spelling;
import org.contdvrp.model.InputException;

/** The program: picks the command, runs it, and turns its outcome into an exit code. */
public final class Main {
  /** In the order of the help. */
  static final List<Command> COMMANDS =
      List.of(
          new SolveCommand(),
          new ExactCommand(),
          new BoundCommand(),
          new GapCommand(),
          new BenchCommand(),
          new CheckCommand(),
          new ReportCommand(),
          new ExportCommand(),
          new ConvertCommand(),
          new GenerateCommand());

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // The result has a stream of its own. What a library prints, as OR-Tools' loader does on
    // Windows, must not get into it.
    System.setOut(System.err);
    Host host =
        new Host(
            Boolean.getBoolean("contdvrp.terminal"),
            System.getenv("CONTDVRP_DEBUG") != null,
            () -> ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
            Signals::trap);
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            host);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> System.exit(Failures.report(failure, console).code()));
    System.exit(run(List.of(args), console));
  }

  /** Runs one command, and returns its exit code. */
  static int run(List<String> args, Console console) {
    try {
      Exit exit = dispatch(args, console);
      return (console.interrupted() ? Exit.INTERRUPTED : exit).code();
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, console).code();
    }
  }

  private static Exit dispatch(List<String> args, Console console) {
    if (args.isEmpty()) {
      throw new InputException("name a command.\n\n" + overview().stripTrailing());
    }
    String first = args.get(0);
    List<String> rest = args.subList(1, args.size());
    if (first.equals("--version")) {
      console.print(Help.version());
    } else if (first.equals("help") || asksForHelp(List.of(first))) {
      boolean general = rest.isEmpty() || rest.get(0).equals("help") || rest.get(0).startsWith("-");
      console.print(general ? overview() : Help.of(find(rest.get(0)).usage()));
    } else {
      return execute(find(first), rest, console);
    }
    return Exit.DONE;
  }

  private static String overview() {
    return Help.overview(COMMANDS.stream().map(Command::usage).toList());
  }

  private static Exit execute(Command command, List<String> args, Console console) {
    if (asksForHelp(args)) {
      console.print(Help.of(command.usage()));
      return Exit.DONE;
    }
    Arguments arguments = Parser.parse(command.usage(), args);
    if (arguments.has(Flag.QUIET)) {
      console.silence();
    }
    return command.run(arguments, console);
  }

  private static boolean asksForHelp(List<String> args) {
    return args.stream()
        .takeWhile(arg -> !arg.equals("--"))
        .anyMatch(arg -> arg.equals("--help") || arg.equals("-h"));
  }

  private static Command find(String name) {
    List<String> names = COMMANDS.stream().map(command -> command.usage().name()).toList();
    if (names.contains(name)) {
      return COMMANDS.get(names.indexOf(name));
    }
    List<String> known =
        Stream.concat(names.stream(), Stream.of("help", "--help", "--version")).toList();
    throw new InputException(
        "'%s' is not a command.%s\nThe command comes first, and is one of: %s."
            .formatted(name, Spelling.suggestion(name, known), String.join(", ", names)));
  }
}
