package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class GapCommandTest {
  @TempDir Path folder;

  @Test
  void hasARowForEachFileOfAFolderAndEachProfile() throws IOException {
    Files.writeString(folder.resolve("week-10.vrp"), Triangle.TEXT);
    Files.writeString(
        folder.resolve("week-9.vrp"), Triangle.TEXT.replace("CAPACITY: 10", "CAPACITY: 5"));
    JsonNode rows =
        gap(folder, "--profile=constant", "--profile=2,2", "--seeds=2", "--json")
            .json()
            .path("rows");
    assertThat(rows.valueStream().map(row -> row.path("exactValue").asDouble()))
        .containsExactly(26.0, 13.0, 22.0, 11.0);
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.path("heuristicMean")).isEqualTo(row.path("exactValue"));
              assertThat(row.path("gapPercent").asDouble(1)).isZero();
              assertThat(row.path("gapAgainst").asString()).isEqualTo("optimum");
            });
  }

  @Test
  void writesEachFormat() throws IOException {
    Path file = Files.writeString(folder.resolve("@a[1].vrp"), Triangle.TEXT);
    Path csv = folder.resolve("gaps.csv");
    assertThat(gap(file, "--output", csv).out())
        .containsPattern("@a\\[1] +default +22.00")
        .contains("Proved optimal: 1 of 1", "from + the exact run", "plan 22  bound 22");
    assertThat(Files.readAllLines(csv).get(1)).startsWith("'@a[1],default,22,22,");
    assertThat(gap(file, "--format=markdown").out()).contains("| @a\\[1\\] | default | 22.00 |");
  }

  @Test
  void givesNoGapWhereThereIsNoPlan() throws IOException {
    JsonNode row = gap(Triangle.writeTo(folder), "--capacity=1", "--json").json().at("/rows/0");
    assertThat(row.path("status").asString()).isEqualTo("infeasible");
    assertThat(row.path("gapPercent").isNull()).isTrue();
  }

  private static Invocation gap(Object... args) {
    return Invocation.of(
        Stream.concat(Stream.of("gap", "--iterations=50", "--threads=1"), Stream.of(args))
            .toArray());
  }
}
