package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.bench.Campaign;
import org.contdvrp.bench.Case;
import org.contdvrp.bench.Entrant;
import org.contdvrp.bench.Measure;
import org.contdvrp.bench.Method;
import org.contdvrp.bench.RunStore;
import org.contdvrp.bench.Shard;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Settings;

/** {@code bench}: a table over instances, profiles, algorithms and seeds. */
final class BenchCommand implements Command {
  private static final int DEFAULT_SECONDS = 10;
  private static final String DEFAULT_FOLDER = "bench-runs";
  private static final Pattern SHARE = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
  private static final List<String> METHODS = Method.ALL.stream().map(Method::name).toList();

  private static final Flag ALGORITHMS =
      new Flag(
          "algorithms",
          "LIST",
          "What runs, out of "
              + String.join(", ", METHODS)
              + " (default solve: that command's default heuristic).");
  private static final Flag ALGORITHM =
      new Flag("algorithm", "NAME", "One more of these. May be repeated.", true);
  private static final Flag TIME_LIMIT =
      new Flag(
          "time-limit",
          "SECONDS",
          "Wall-clock time for each run (default "
              + DEFAULT_SECONDS
              + ", or none with --iterations).");
  private static final Flag RUNS =
      new Flag(
          "runs",
          "FOLDER",
          "Where finished runs are saved and found again (default " + DEFAULT_FOLDER + ").");
  private static final Flag SHARD =
      new Flag("shard", "I/N", "Do only share I of N, counted from 1.");
  private static final Flag MAX_RUNS = new Flag("max-runs", "N", "Stop after N new runs.");
  private static final Flag MERGE =
      new Flag(
          "merge", "", "Run nothing: tabulate the saved runs, and name those that are missing.");

  @Override
  public Usage usage() {
    return new Usage(
        "bench",
        List.of("[FILE...]"),
        "Tabulate many runs against reference values. A campaign resumes where it stopped.",
        List.of(
            new Usage.Section(
                "Run options",
                ALGORITHMS,
                ALGORITHM,
                TIME_LIMIT,
                RunFlags.ITERATIONS,
                SeriesFlags.SEEDS,
                RunFlags.SEED,
                RunFlags.THREADS),
            new Usage.Section(
                "Options of exact",
                ExactFlags.FORMULATION,
                ExactFlags.SOLVER,
                ExactFlags.WARM_START),
            ReferenceFlags.SECTION,
            new Usage.Section("Campaign options", RUNS, SHARD, MAX_RUNS, MERGE),
            SeriesFlags.INSTANCE_SECTION,
            Series.OUTPUT_SECTION),
        List.of(
            "bench instances-small --profiles p1,p3 --seeds 3 --time-limit 0.2",
            "bench weeks --reference known.csv --column best --measure total-time --output table.md",
            "bench weeks --algorithms thlns,exact --threads 1 --shard 2/8",
            "bench weeks --algorithms thlns,exact --threads 1 --merge"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    List<Entrant> entrants =
        methods(arguments).stream().map(method -> enter(method, arguments)).toList();
    List<Long> seeds = SeriesFlags.seeds(arguments, entrants.get(0).settings().seed());
    long mostRuns = arguments.whole(MAX_RUNS, 0, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
    Series series = new Series(arguments, console);
    List<Case> cases = ReferenceFlags.cases(arguments, series);
    Campaign campaign =
        new Campaign(
            new Campaign.Grid(cases, entrants, seeds),
            shard(arguments),
            new RunStore(arguments.path(RUNS).orElse(Path.of(DEFAULT_FOLDER)), Help.version()),
            arguments.choice(ReferenceFlags.MEASURE, Measure.class).orElse(Measure.OBJECTIVE),
            series);
    List<Flag> inputs = List.of(ReferenceFlags.REFERENCE, ExactFlags.WARM_START);
    if (!arguments.has(MERGE)) {
      return series.run(cases, inputs, () -> campaign.run(mostRuns));
    }
    Exit exit = series.run(cases, inputs, campaign::merge);
    if (!campaign.missing().isEmpty()) {
      throw new InputException(
          "these runs are missing. Make them without --merge, or give the shards' options, --threads too:\n  "
              + String.join("\n  ", campaign.missing()));
    }
    return exit;
  }

  private static List<Method> methods(Arguments arguments) {
    List<Method> methods = new ArrayList<>();
    for (Flag flag : List.of(ALGORITHMS, ALGORITHM)) {
      for (String name : SeriesFlags.list(arguments, flag)) {
        int index = METHODS.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
          throw Arguments.refusal(
              flag,
              "among " + String.join(", ", METHODS),
              name,
              Spelling.suggestion(name, METHODS));
        }
        methods.add(Method.ALL.get(index));
      }
    }
    return methods.isEmpty() ? List.of(Method.SOLVE) : methods.stream().distinct().toList();
  }

  /** The solver's options reach no heuristic, so changing them repeats none of its runs. */
  private static Entrant enter(Method method, Arguments arguments) {
    double byDefault =
        arguments.has(RunFlags.ITERATIONS) ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS;
    Settings common =
        RunFlags.read(arguments)
            .timeLimit(arguments.amount(TIME_LIMIT).orElse(byDefault))
            .algorithm(method.algorithm())
            .build();
    Settings.Builder exact = common.toBuilder();
    ExactFlags.apply(arguments, exact);
    return new Entrant(method, method.equals(Method.EXACT) ? exact.build() : common);
  }

  private static Shard shard(Arguments arguments) {
    String text = arguments.text(SHARD).orElse("1/1");
    Matcher share = SHARE.matcher(text.strip());
    if (share.matches()) {
      Shard shard = new Shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
      if (shard.index() >= 1 && shard.index() <= shard.count()) {
        return shard;
      }
    }
    throw Arguments.refusal(SHARD, "I/N with I from 1 to N, such as 2/8", text, "");
  }
}
