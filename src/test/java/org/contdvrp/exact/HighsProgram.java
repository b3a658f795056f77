package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The program highs, run as models/README.md tells a user to. */
final class HighsProgram {
  private static final String OPTIONS =
      "mip_rel_gap = 1e-7\nmip_feasibility_tolerance = 1e-8\nthreads = 1\n";
  private static final Pattern OPTIMUM =
      Pattern.compile("(?:Primal bound|Objective value) +:? *(\\S+)");

  private HighsProgram() {}

  /** Returns the log of a run on a model, from a start if there is one. */
  static String solve(Path model, @Nullable Path start) throws IOException {
    Path options = Files.writeString(model.resolveSibling("options.txt"), OPTIONS);
    List<String> command =
        new ArrayList<>(List.of("highs", model.toString(), "--options_file", options.toString()));
    if (start != null) {
      command.addAll(List.of("--read_solution_file", start.toString()));
    }
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(options.toAbsolutePath().getParent().toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      assumeTrue(System.getenv("CI") != null, "needs highs");
      throw missing;
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(log).doesNotContain("ERROR");
    return log;
  }

  /** Returns the optimum in a log; infinite where the model has no solution. */
  static double optimum(String log) {
    if (Pattern.compile("[Ss]tatus +:? *Infeasible").matcher(log).find()) {
      return Double.POSITIVE_INFINITY;
    }
    assertThat(log).containsPattern("[Ss]tatus +:? *Optimal");
    Matcher value = OPTIMUM.matcher(log);
    assertThat(value.find()).as(log).isTrue();
    return Double.parseDouble(value.group(1));
  }
}
