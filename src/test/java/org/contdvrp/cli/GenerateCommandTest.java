package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {

  @ParameterizedTest
  @ValueSource(strings = {"instances-small", "instances-large"})
  void theReadmeCommandsGiveTheShippedFiles(Path folder, @TempDir Path scratch) throws IOException {
    List<Path> made = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("README.md"))) {
      if (line.startsWith("./contdvrp generate ")) {
        List<String> args = new ArrayList<>(Stream.of(line.split(" ")).skip(1).toList());
        Path fresh = scratch.resolve("fresh.vrp");
        Path shipped = Path.of(args.set(args.indexOf("--output") + 1, fresh.toString()));

        assertThat(Invocation.of(args.toArray()).exit()).as(line).isZero();
        assertThat(fresh).hasSameBinaryContentAs(shipped);
        made.add(shipped);
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("gen-")))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(made);
    }
  }

  @Test
  void optionsOverrideTheShape() {
    assertThat(run("generate --shape small --days 4 --capacity 9 --max-spread none").out())
        .contains("NUM_DAYS: 4", "CAPACITY: 9", "DISTANCE: 35")
        .doesNotContain("MAX_SPREAD: 5");
  }

  @Test
  void anImpossibleRecipeIsBadInput() {
    Invocation run = run("generate --shift 5 --service-time 10");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("longer than the service time");
    assertThat(run.out()).isEmpty();
  }

  private static Invocation run(String line) {
    return Invocation.of((Object[]) line.split(" "));
  }
}
