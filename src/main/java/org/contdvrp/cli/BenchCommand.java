package org.contdvrp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contdvrp.bench.Campaign;
import org.contdvrp.bench.CampaignRun;
import org.contdvrp.bench.Entrant;
import org.contdvrp.bench.RunStore;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.BatchRunner;
import org.contdvrp.cli.flags.BatchFlags;
import org.contdvrp.cli.flags.EntrantFlags;
import org.contdvrp.cli.flags.ExactFlags;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.flags.ReferenceFlags;
import org.contdvrp.cli.flags.RunFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Help;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.model.InputException;

/** {@code bench}: a table over instances, profiles, algorithms and seeds. */
final class BenchCommand implements Command {

  private static final int MOST_NAMED = 10;
  private static final String DEFAULT_FOLDER = "bench-runs";
  private static final Pattern SHARE = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
  private static final Flag GROUP_BY =
      new Flag(
          "group-by",
          "OPTION",
          "Give the means for each value of this instance option (default profile).");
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
            new Flag.Group(
                "Run options",
                EntrantFlags.ALGORITHMS,
                EntrantFlags.ALGORITHM,
                EntrantFlags.TIME_LIMIT,
                RunFlags.ITERATIONS,
                BatchFlags.SEEDS,
                RunFlags.SEED,
                RunFlags.THREADS),
            new Flag.Group(
                "Options of exact",
                ExactFlags.FORMULATION,
                ExactFlags.SOLVER,
                ExactFlags.WARM_START),
            ReferenceFlags.GROUP,
            new Flag.Group("Campaign options", RUNS, SHARD, MAX_RUNS, MERGE, GROUP_BY),
            BatchFlags.INSTANCE_GROUP,
            BatchRunner.OUTPUT_GROUP),
        List.of(
            "bench instances-small --profiles p1,p3 --seeds 3 --time-limit 0.2",
            "bench weeks --reference known.csv --column best --measure total-time --output table.md",
            "bench weeks --algorithms thlns,exact --threads 1 --shard 2/8",
            "bench weeks --algorithms thlns,exact --threads 1 --merge"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    List<Entrant> entrants = EntrantFlags.read(arguments);
    List<Long> seeds = BatchFlags.seeds(arguments, entrants.get(0).settings().seed());
    long mostRuns = arguments.whole(MAX_RUNS, 0, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
    BatchRunner runner = new BatchRunner(arguments, console);
    List<Case> cases = ReferenceFlags.cases(arguments, runner::notice);
    Campaign campaign =
        new Campaign(
            shard(arguments, CampaignRun.all(cases, entrants, seeds)),
            new RunStore(arguments.path(RUNS).orElse(Path.of(DEFAULT_FOLDER)), Help.version()),
            ReferenceFlags.measure(arguments),
            groupBy(arguments),
            runner);
    List<Flag> inputs = List.of(ReferenceFlags.REFERENCE, ExactFlags.WARM_START);
    if (!arguments.has(MERGE)) {
      return runner.run(cases, inputs, () -> campaign.run(mostRuns));
    }
    Exit exit = runner.run(cases, inputs, campaign::merge);
    requireNone(campaign.missing());
    return exit;
  }

  private static void requireNone(List<String> missing) {
    if (!missing.isEmpty()) {
      int named = Math.min(missing.size(), MOST_NAMED);
      throw new InputException(
          "these runs are missing. Make them without --merge, or give the shards' options, --threads too:\n  "
              + String.join("\n  ", missing.subList(0, named))
              + (named < missing.size() ? "\n  and " + (missing.size() - named) + " more" : ""));
    }
  }

  private static String groupBy(Arguments arguments) {
    List<String> options = InstanceFlags.GROUP.flags().stream().map(Flag::name).toList();
    String option = arguments.text(GROUP_BY).orElse(Case.PROFILE);
    if (!options.contains(option)) {
      throw GROUP_BY.refusal("one of " + String.join(", ", options), option, options);
    }
    return option;
  }

  /** Runs are dealt out in turn, so that the shares take about equally long. */
  private static List<CampaignRun> shard(Arguments arguments, List<CampaignRun> all) {
    String text = arguments.text(SHARD).orElse("1/1");
    Matcher share = SHARE.matcher(text.strip());
    if (share.matches()) {
      int index = Integer.parseInt(share.group(1));
      int count = Integer.parseInt(share.group(2));
      if (index >= 1 && index <= count) {
        return IntStream.iterate(index - 1, run -> run < all.size(), run -> run + count)
            .mapToObj(all::get)
            .toList();
      }
    }
    throw SHARD.refusal("I/N with I from 1 to N, such as 2/8", text);
  }
}
