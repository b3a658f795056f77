package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a planner is told and given where there is no plan. */
class NoPlanTest {
  private static final Path FOLDER = Path.of("src/test/resources/no-plan");
  private static final Path WORKLOAD = FOLDER.resolve("workload.csv");

  private static Invocation refused(Object... args) {
    Invocation run = Invocation.of(args);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("infeasible");
    return run;
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "exact", "bound"})
  void namesTheCustomersAndOnlyTheRulesThatClash(String command) {
    assertThat(refused(command, FOLDER.resolve("long-day.json")).err())
        .contains("customers 1 and 2", "490 apart", "longest working day is 100")
        .contains("a second driver (--vehicles 2)", "(--max-duration 501)")
        .doesNotContain("spread", "shift");
    assertThat(refused(command, FOLDER.resolve("one-carer.csv"), "--shift=8h", "--quiet").err())
        .contains("customers A1 and B2", "both must start from 09:00 to 09:15")
        .contains("each takes 60 minutes", "both must see Carer A", "as late as 10:13")
        .doesNotContain("C3", "shift");
    assertThat(refused(command, WORKLOAD, "--shift=2h", "--vehicles=2").err())
        .contains("day 1 has 300 minutes of service, while 2 drivers of 120 minutes have 240")
        .contains("a third driver", "a shift of 3 h 45");
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant", "p3"})
  void theOptionsOfEachRemedyGiveAPlan(String profile) {
    List<Object> command =
        List.of("solve", WORKLOAD, "--profile", profile, "--iterations=50", "--json");
    JsonNode remedies = refused(with(command, "--shift=2h", "--vehicles=2")).json().get("remedies");
    List<JsonNode> changes =
        remedies
            .valueStream()
            .map(remedy -> remedy.get("options"))
            .filter(options -> !options.isEmpty())
            .toList();
    assertThat(changes).hasSize(2);
    for (JsonNode options : changes) {
      String shift = options.path("shift").asString("2h");
      Object[] changed = {
        "--shift=" + shift,
        "--horizon=" + options.path("horizon").asString(shift),
        "--vehicles=" + options.path("vehicles").asString("2")
      };
      assertThat(Invocation.of(with(command, changed)).exit()).isZero();
    }
  }

  @Test
  void checkReadsTheBrokenPlanOfASavedResult(@TempDir Path saved) throws IOException {
    Invocation run = refused("solve", WORKLOAD, "--shift=2h", "--vehicles=2", "--json");
    Path file = Files.writeString(saved.resolve("result.json"), run.out());
    JsonNode checked = Invocation.of("check", WORKLOAD, file, "--json").json();
    assertThat(checked.get("violations"))
        .isNotEmpty()
        .isEqualTo(run.json().get("brokenPlan").get("violations"));
  }

  private static Object[] with(List<Object> command, Object... more) {
    List<Object> all = new ArrayList<>(command);
    all.addAll(List.of(more));
    return all.toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {".json", ".csv", ".xlsx"})
  void theBrokenPlanReplacesNoFileAndCanBeMended(String extension, @TempDir Path folder)
      throws IOException {
    Path good = Files.writeString(folder.resolve("plan" + extension), "good");
    Path halfMended = Files.writeString(folder.resolve("plan.broken" + extension), "mended");
    Path broken = folder.resolve("plan.broken-2" + extension);
    Invocation run = refused("solve", WORKLOAD, "--shift=2h", "--vehicles=2", "--output", good);
    assertThat(run.out()).contains("least broken plan", "Broken rules", "A1", "B2", "C3");
    assertThat(run.err()).contains("the least broken plan is in " + broken);
    assertThat(good).hasContent("good");
    assertThat(halfMended).hasContent("mended");
    Invocation check = Invocation.of("check", WORKLOAD, broken);
    assertThat(check.exit()).isEqualTo(3);
    assertThat(check.out()).contains("after the shift ends").doesNotContain("is not visited");
    assertThat(
            Invocation.of(
                    "solve",
                    WORKLOAD,
                    "--shift=3h45",
                    "--vehicles=2",
                    "--iterations=0",
                    "--initial",
                    broken)
                .exit())
        .isZero();
  }

  @Test
  void theResultKeepsTheBrokenPlanApartFromItsOwnFields(@TempDir Path folder) {
    Path page = folder.resolve("week.html");
    JsonNode result =
        refused("solve", WORKLOAD, "--shift=2h", "--vehicles=2", "--json", "--report", page).json();
    assertThat(result.get("routes")).isEmpty();
    assertThat(result.get("objective").isNull()).isTrue();
    assertThat(result.at("/clashes/0/rules"))
        .map(JsonNode::asString)
        .containsExactly("shift-end", "fleet");
    assertThat(result.at("/brokenPlan/status").asString()).isEqualTo("infeasible");
    assertThat(result.at("/brokenPlan/violations")).hasSize(1);
    assertThat(page).content().contains("shown is the least broken plan", "240");
  }
}
