package org.contdvrp.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.Cases;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Settings;

/**
 * The command line.
 *
 * @param cases the instances, each with the rounding that was named last before it
 * @param solvers the contenders' names
 * @param settings what every contender gets
 * @param outputs the files to write the table to
 */
record Setup(List<Case> cases, List<String> solvers, Settings settings, List<Path> outputs) {
  private static final String USAGE =
      """
      Usage: peers/run [--time-limit SECONDS] [--threads N] [--seed N] [--output TABLE]
                       [--solvers contdvrp,jsprit,jsprit-shared,ortools]
                       [--round none|nearest|trunc1] FILE... [--round ... FILE...]""";

  static Setup parse(List<String> args) {
    List<Case> cases = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    String solvers = "contdvrp,jsprit,jsprit-shared,ortools";
    String rounding = "none";
    Settings.Builder settings = Settings.builder();
    for (Iterator<String> words = args.iterator(); words.hasNext(); ) {
      String word = words.next();
      if (!word.startsWith("-")) {
        InstanceOptions options =
            InstanceOptions.of(Map.of("round", rounding, "objective", "distance"));
        cases.addAll(Cases.of(List.of(Path.of(word)), options, List.of()));
        continue;
      }
      if (!words.hasNext()) {
        throw new InputException(USAGE);
      }
      String value = words.next();
      switch (word) {
        case "--time-limit" -> settings.timeLimit(Numbers.positive(value, word));
        case "--threads" -> settings.threads(Numbers.count(value, word, Integer.MAX_VALUE));
        case "--seed" -> settings.seed(Numbers.count(value, word, Integer.MAX_VALUE));
        case "--output" -> outputs.add(Path.of(value));
        case "--solvers" -> solvers = value;
        case "--round" -> rounding = value;
        default -> throw new InputException("there is no option " + word + "\n" + USAGE);
      }
    }
    if (cases.isEmpty()) {
      throw new InputException(USAGE);
    }
    outputs.forEach(OutputFiles::requireWritable);
    return new Setup(cases, List.of(solvers.split(",")), settings.build(), outputs);
  }
}
