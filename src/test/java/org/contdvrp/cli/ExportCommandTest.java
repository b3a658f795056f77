package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final String INSTANCE = "models/example.vrp";

  @TempDir Path folder;

  @Test
  void theOutputsNameGivesTheFormat() throws IOException {
    Path file = folder.resolve("week.MPS");
    Invocation written = Invocation.of("export", INSTANCE, "--output", file);
    assertThat(written.exit()).isZero();
    assertThat(written.out()).isEmpty();
    assertThat(Files.readString(file))
        .endsWith("ENDATA\n")
        .isEqualTo(Invocation.of("export", INSTANCE, "--format", "mps").out());
  }

  @Test
  void thePaperModelNumbersItsEquations() {
    String text =
        Invocation.of("export", INSTANCE, "--formulation", "paper", "--profile", "p1").out();
    for (int equation = 2; equation <= 15; equation++) {
      assertThat(text).containsPattern("\n c" + equation + "[ab]?_");
    }
  }

  @Test
  void aGivenPlanTightensTheModelAndIsItsStart() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path start = folder.resolve("week.mst");
    Invocation.of("solve", INSTANCE, "--iterations", "5", "--output", plan);
    Invocation written =
        Invocation.of("export", INSTANCE, "--tighten", "--warm-start", plan, "--start", start);
    assertThat(written.exit()).isZero();
    assertThat(written.out()).contains("Tightened", " best_weeks:", " lower_bound:");
    assertThat(Files.readString(start)).startsWith("<?xml");

    Invocation refused =
        Invocation.of(
            "export", INSTANCE, "--warm-start", plan, "--start", plan, "--start-format", "cbc");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("different files");
  }

  @Test
  void withNoPlanOnlyTheModelIsWritten() {
    Path start = folder.resolve("week.sol");
    Invocation written =
        Invocation.of(
            "export",
            INSTANCE,
            "--shift",
            "0.1",
            "--iterations",
            "5",
            "--tighten",
            "--start",
            start);
    assertThat(written.exit()).isEqualTo(3);
    assertThat(written.out()).endsWith("End\n");
    assertThat(start).doesNotExist();
  }

  @Test
  void optionsThatWouldDoNothingAreRefused() {
    assertThat(Invocation.of("export", INSTANCE, "--seed", "2").err()).contains("needs --tighten");
    assertThat(Invocation.of("export", INSTANCE, "--start-format", "cbc").err())
        .contains("needs --start");
    assertThat(Invocation.of("export", INSTANCE, "--start", folder.resolve("week.txt")).err())
        .contains("--start-format");
    assertThat(
            Invocation.of(
                    "export",
                    INSTANCE,
                    "--start",
                    folder.resolve("week.sol"),
                    "--warm-start",
                    "none")
                .err())
        .contains("--warm-start none");
  }

  @Test
  void aNameWithNoFormatIsRefused() {
    Path file = folder.resolve("week.txt");
    Invocation refused = Invocation.of("export", INSTANCE, "--output", file);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--format");
    assertThat(file).doesNotExist();
  }
}
