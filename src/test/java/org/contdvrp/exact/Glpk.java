package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** GLPK's program glpsol, whose readers are strict. */
final class Glpk {
  private Glpk() {}

  /** Returns the optimum of an LP or MPS file; infinite where it has no solution. */
  static double optimum(Path file) throws IOException {
    Path solution = file.resolveSibling("solution.txt");
    String format = file.toString().endsWith(".lp") ? "--lp" : "--freemps";
    Process process;
    try {
      process =
          new ProcessBuilder("glpsol", format, file.toString(), "--write", solution.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      assumeTrue(System.getenv("CI") != null, "needs glpsol");
      throw missing;
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.onExit().join().exitValue()).as(log).isZero();
    if (log.matches("(?s).*HAS NO \\w* ?FEASIBLE SOLUTION.*")) {
      return Double.POSITIVE_INFINITY;
    }
    assertThat(log).contains("OPTIMAL");
    String summary =
        Files.readAllLines(solution).stream()
            .filter(line -> line.startsWith("s "))
            .findFirst()
            .orElseThrow();
    return Double.parseDouble(summary.substring(summary.lastIndexOf(' ')));
  }
}
