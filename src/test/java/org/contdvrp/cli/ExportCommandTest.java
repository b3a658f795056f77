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
  void aNameWithNoFormatIsRefused() {
    Path file = folder.resolve("week.txt");
    Invocation refused = Invocation.of("export", INSTANCE, "--output", file);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--format");
    assertThat(file).doesNotExist();
  }
}
