package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.contdvrp.Published;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The triangle's best plan drives 22 and serves for 3; with one customer, 20 and 2. */
class BenchCommandTest {
  @TempDir Path folder;
  private Path triangle;

  @BeforeEach
  void writeInstance() throws IOException {
    triangle = Triangle.writeTo(folder);
  }

  @Test
  void comparesEachRowUnderItsOwnOptions() throws IOException {
    Path sheet =
        sheet(
            "name,file,first,Travel_Time,total_time\nboth,triangle.vrp,2,20,25\none,triangle.vrp,1,20,44\n");
    JsonNode travel = bench("--reference", sheet, "--column=travel_time", "--json").json();
    assertThat(numbers(travel.path("rows"), "best")).containsExactly(22.0, 20.0);
    assertThat(numbers(travel.path("rows"), "gapPercent")).containsExactly(10.0, 0.0);
    assertThat(numbers(travel.path("overall"), "gapPercent")).containsExactly(5.0);
    assertThat(numbers(travel.path("overall"), "vehicles")).containsExactly(2.0);

    Invocation total =
        bench("--reference", sheet, "--column=total_time", "--group-by=first", "--json");
    assertThat(total.err()).contains("0 new runs, and 2 saved");
    assertThat(numbers(total.json().path("overall"), "gapPercent"))
        .containsExactly(0.0, -50.0, -25.0);
    assertThat(total.json().at("/overall/1/instance").asString()).isEqualTo("overall first=1");
  }

  @Test
  void filtersRowsAndMapsColumnsToOptions() throws IOException {
    Path sheet =
        sheet(
            "name,file,few,cost\na-1,triangle.vrp,1,9\na-2,triangle.vrp,2,9\nb-1,triangle.vrp,2,9\n");
    JsonNode rows =
        bench(
                "--reference",
                sheet,
                "--where=name=a-*",
                "--map=few=first",
                "--column=none",
                "--json")
            .json()
            .path("rows");
    assertThat(numbers(rows, "best")).containsExactly(20.0, 22.0);
    assertThat(rows).allMatch(row -> row.path("reference").isNull());
  }

  @Test
  void takesFoldersProfilesSeedsAndSolutionFiles() throws IOException {
    Files.writeString(folder.resolve("triangle.sol"), "Route #1: 1 2\nCost 11\n");
    Files.writeString(folder.resolve("LICENSE.txt"), "no instance");
    JsonNode table =
        bench(folder, "--profile=constant", "--profile=2,2", "--seeds=1,5-6", "--json").json();
    assertThat(numbers(table.path("rows"), "gapPercent")).containsExactly(100.0, 0.0);
    assertThat(numbers(table.path("overall"), "runs")).containsExactly(3.0, 3.0, 6.0);
  }

  @Test
  void entersVariantsOfTheExactMethodSideBySide() {
    Invocation run = bench(triangle, "--algorithms=exact,exact:paper:scip:none");
    assertThat(run.out())
        .containsPattern("exact:paper:scip:none +1 +optimal +22.00")
        .containsPattern("exact: .*solver cpsat, warm start default. Proved: 1 of 1")
        .contains("formulation paper, solver scip, warm start none. Proved: 1 of 1");
    assertThat(
            bench(
                    triangle,
                    "--algorithm=exact",
                    "--formulation=paper",
                    "--solver=scip",
                    "--warm-start=none")
                .err())
        .contains("0 new runs");
  }

  @Test
  void reachesPublishedOptima() {
    JsonNode rows =
        bench(
                Published.benchmark("convrp-small"),
                "--reference",
                Published.values("small-optima.csv"),
                "--column=total_time",
                "--where=name=6-1",
                "--profiles=p1,p3",
                "--algorithm=exact",
                "--json")
            .json()
            .path("rows");
    assertThat(numbers(rows, "gapPercent"))
        .hasSize(2)
        .allSatisfy(gap -> assertThat(gap).isCloseTo(0, within(1e-3)));
  }

  @Test
  void repeatsOnlyRunsThatAreMissingDamagedOrChanged() throws IOException {
    assertThat(bench(triangle, "--seeds=3", "--max-runs=2").out()).contains("Missing: 1 of 3 runs");
    Invocation early = bench(triangle, "--seeds=3", "--merge");
    assertThat(early.exit()).isEqualTo(2);
    assertThat(early.err()).contains("triangle solve seed 3").doesNotContain("seed 2");
    Path saved;
    try (Stream<Path> runs = Files.list(folder.resolve("runs"))) {
      saved = runs.findFirst().orElseThrow();
    }
    assertThat(Invocation.of("check", triangle, saved).exit()).isZero();
    Files.writeString(saved, "{\"run\":");
    assertThat(bench(triangle, "--seeds=3").err())
        .contains("is damaged", "2 new runs, and 1 saved");
    Files.writeString(triangle, Triangle.TEXT.replace("CAPACITY: 10", "CAPACITY: 5"));
    assertThat(bench(triangle, "--seeds=3").err()).contains("3 new runs");
  }

  @Test
  void goesOnAfterABrokenInstance() throws IOException {
    Files.writeString(folder.resolve("broken.vrp"), "NAME: broken\n");
    Invocation run = bench(folder, "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.json().at("/rows/0/note").asString()).contains("broken.vrp");
    assertThat(run.json().at("/rows/1/best").asDouble()).isEqualTo(22);
    assertThat(run.json().at("/overall/0/note").asString()).contains("1 of 2 rows");
  }

  @Test
  void keepsNamesAsText() throws IOException {
    Path sheet = sheet("name,file,cost\n\"=1+1, \"\"a\"\"|<b>*\n[c]\",triangle.vrp,44\n");
    Path markdown = folder.resolve("table.md");
    String csv = bench("--reference", sheet, "--format=csv", "--output", markdown).out();
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
      CSVRecord row = parser.getRecords().get(0);
      assertThat(row.get("instance")).startsWith("'=1+1, \"a\"|<b>*").doesNotContain("\n");
      assertThat(row.get("gapPercent")).isEqualTo("-50");
    }
    assertThat(Files.readAllLines(markdown).get(2))
        .contains("\\|\\<b\\>\\*", "\\[c\\]", "| -50.00 |");
  }

  @Test
  void neverWritesOverItsReferenceFile() throws IOException {
    Path sheet = sheet("file,cost\ntriangle.vrp,22\n");
    assertThat(bench("--reference", sheet, "--output", sheet).exit()).isEqualTo(2);
    assertThat(sheet).hasContent("file,cost\ntriangle.vrp,22\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   --seeds=2                | pick the reference values with --column: a, b
   --column=c               | has no column
   --where=a=7              | no row has
   --map=a=colour            | no instance option is called
   --algorithms=thlsn       | among solve
   --algorithms=thlns:scip  | among solve
   --algorithms=exact:cplex | :cpsat
   --seeds=5-2              | such as 1,2,7-9
   """)
  void explainsBadOptions(String option, String message) throws IOException {
    Invocation run = bench("--reference", sheet("file,a,b\ntriangle.vrp,1,2\n"), option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"--shard=0/2", "--shard=3/2", "--shard=half", "--group-by=size"})
  void refusesBadCampaignOptionsBeforeRunning(String option) {
    assertThat(bench(triangle, option).exit()).isEqualTo(2);
    assertThat(folder.resolve("runs")).doesNotExist();
  }

  private Path sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("known.csv"), text);
  }

  private Invocation bench(Object... args) {
    Stream<Object> common =
        Stream.of("bench", "--iterations=50", "--threads=1", "--runs", folder.resolve("runs"));
    return Invocation.of(Stream.concat(common, Stream.of(args)).toArray());
  }

  private static List<Double> numbers(JsonNode rows, String field) {
    return rows.valueStream().map(row -> row.path(field).doubleValue()).toList();
  }
}
