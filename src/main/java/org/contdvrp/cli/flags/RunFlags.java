package org.contdvrp.cli.flags;

import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Settings;

/** The options that steer a search or a solver. */
public final class RunFlags {
  public static final Flag ITERATIONS =
      new Flag(
          "iterations",
          "N",
          "Stop the heuristic after N iterations per thread. The same seed, threads and iterations give the same plan.");
  public static final Flag SEED =
      new Flag("seed", "N", "The seed of all random choices (default 1).");
  public static final Flag THREADS =
      new Flag("threads", "N", "How many threads work (default: one per processor).");

  public static final Flag ALGORITHM =
      Flag.choice("algorithm", Algorithm.class, "The heuristic (default: hybrid).");
  public static final Flag INITIAL =
      new Flag(
          "initial", "PLAN", "Start from this plan or rota, which may be of an earlier period.");
  public static final Flag PLAN =
      new Flag(
          "plan",
          "PLAN",
          "Also give this plan's gap to the bound. The instance options default to those that it records.");

  private RunFlags() {}

  /** Returns the time limit's option, whose default differs by command. */
  public static Flag timeLimit(String byDefault) {
    return new Flag(
        "time-limit",
        "SECONDS",
        "Wall-clock time for the whole command (default " + byDefault + ").");
  }

  /**
   * As {@link #read}, for a heuristic: its iterations, where given, lift the default time limit.
   */
  public static Settings.Builder readForSearch(
      Arguments arguments, Flag timeLimit, double byDefault) {
    return read(
        arguments, timeLimit, arguments.has(ITERATIONS) ? Double.POSITIVE_INFINITY : byDefault);
  }

  /** Returns settings with the time limit, iterations, seed and threads that were given. */
  public static Settings.Builder read(Arguments arguments, Flag timeLimit, double byDefault) {
    Settings.Builder settings =
        Settings.builder().timeLimit(arguments.amount(timeLimit).orElse(byDefault));
    arguments.whole(ITERATIONS, 0, Long.MAX_VALUE).ifPresent(settings::iterations);
    arguments.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE).ifPresent(settings::seed);
    arguments.count(THREADS).ifPresent(settings::threads);
    return settings;
  }
}
