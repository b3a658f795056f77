package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportCommandTest {
  @TempDir Path folder;
  private Path instance;

  @BeforeEach
  void writeInstance() throws IOException {
    instance = Triangle.writeTo(folder);
  }

  @Test
  void aSavedPlanGivesThePageThatItsRunGave() throws IOException {
    Path plan = folder.resolve("plan.json");
    Path page = folder.resolve("plan.html");
    assertThat(solve("--profile", "2", "--output", plan, "--report", page).exit()).isZero();

    String again = Invocation.of("report", instance, plan).out();

    assertThat(again).isEqualTo(Files.readString(page));
    assertThat(data(again).at("/objective/value").asString()).isEqualTo("11");
    assertThat(data(again).at("/history").size()).isPositive();
  }

  @Test
  void aProofIsNotRepeatedForOtherOptionsOrAnEditedPlan() throws IOException {
    Path plan = Triangle.writePlan(folder, "1, 2");
    String proved =
        Files.readString(plan)
            .replaceFirst(
                "\\{",
                "{\"status\": \"optimal\", \"stoppedBy\": \"completed\", \"seconds\": 1, \"objective\": 22,");
    Files.writeString(plan, proved);
    assertThat(status(plan)).isEqualTo("optimal");
    assertThat(status(plan, "--max-spread", "none")).isEqualTo("feasible");
    Files.writeString(plan, proved.replace("1, 2", "2, 1"));
    assertThat(status(plan)).isEqualTo("not feasible");
  }

  @Test
  void aRotaServesCheckReportAndTheNextSearch() {
    Path csv = folder.resolve("rota.csv");
    Path xlsx = folder.resolve("rota.xlsx");
    solve("--profile", "2", "--departures", "flexible", "--output", csv);

    Invocation checked = Invocation.of("check", instance, csv, "--json", "--output", xlsx);

    assertThat(checked.exit()).isZero();
    assertThat(checked.json().at("/travelTime").doubleValue()).isEqualTo(11);
    assertThat(status(xlsx)).isEqualTo("feasible");
    assertThat(solve("--initial", xlsx, "--keep-drivers").out()).contains("2 customers return");
  }

  @ParameterizedTest
  @CsvSource({
    "--report, missing/plan.html, there is no folder",
    "--report, triangle.vrp, would overwrite the input",
    "--report, plan.json, give each its own file",
    "--output, plan.xls, end the name in",
    "--output, plan.html, --report"
  })
  void refusesAFileBeforeTheSearch(String flag, String name, String message) {
    Invocation run = solve("--output", folder.resolve("plan.json"), flag, folder.resolve(name));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("plan.json")).doesNotExist();
  }

  @Test
  void withNoPlanThePageSaysWhyAndNoRotaIsWritten() throws IOException {
    Path page = folder.resolve("plan.html");

    Invocation run =
        solve("--capacity", "1", "--output", folder.resolve("rota.csv"), "--report", page);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(folder.resolve("rota.csv")).doesNotExist();
    assertThat(data(Files.readString(page)).at("/notes/0").asString()).contains("customer");
  }

  private Invocation solve(Object... options) {
    return Invocation.of(
        Stream.concat(
                Stream.of("solve", instance, "--iterations", 20, "--threads", 1),
                Stream.of(options))
            .toArray());
  }

  private String status(Path plan, Object... options) {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("report", instance, plan), Stream.of(options)).toArray());
    assertThat(run.exit()).isZero();
    return data(run.out()).at("/status/value").asString();
  }

  private static JsonNode data(String page) {
    String opening = "application/json\">";
    int from = page.indexOf(opening) + opening.length();
    return JsonMapper.shared().readTree(page.substring(from, page.indexOf("</script>", from)));
  }
}
