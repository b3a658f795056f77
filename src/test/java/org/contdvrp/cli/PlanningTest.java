package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contdvrp.cli.console.Host;
import org.contdvrp.cli.console.ProgressLine;
import org.contdvrp.cli.delivery.Planning;
import org.contdvrp.model.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanningTest {
  @Test
  void solveWritesAPlanThatCheckAccepts(@TempDir Path folder) throws IOException {
    Path instance = Triangle.writeTo(folder);
    Path plan = folder.resolve("plan.json");
    Invocation run =
        Invocation.of(
            "solve", instance, "--iterations=50", "--seed", -3, "--output", plan, "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("objective").asDouble()).isCloseTo(22, within(1e-9));
    assertThat(Files.readString(plan)).isEqualToIgnoringNewLines(run.out());
    assertThat(Invocation.of("check", instance, plan).exit()).isZero();
  }

  @Test
  void exactShowsTheWarmStartAndTheOptimum(@TempDir Path folder) throws IOException {
    Invocation run =
        Invocation.of(
            "exact", Triangle.writeTo(folder), "--warm-start", Triangle.writePlan(folder, "1, 2"));
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll(" +", " "))
        .contains("optimal", "Warm start 22 (plan", "Optimum 22\n", "Heuristic gap 0%");
  }

  @Test
  void runWithNoPlanSaysWhyAndKeepsTheEarlierOne(@TempDir Path folder) throws IOException {
    Path instance =
        Files.writeString(folder.resolve("heavy.vrp"), Triangle.TEXT.replace("2 5 -1", "2 11 -1"));
    Path plan = Files.writeString(folder.resolve("plan.json"), "earlier");
    Invocation run = Invocation.of("solve", instance, "--output", plan, "--quiet", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asString()).isEqualTo("infeasible");
    assertThat(run.err()).contains("customer 2", "left as it was");
    assertThat(plan).hasContent("earlier");
  }

  @Test
  void searchThatFindsNoPlanSaysWhatToTry(@TempDir Path folder) throws IOException {
    // Either customer can be served in the shift, but not both by one vehicle.
    Invocation run =
        Invocation.of(
            "solve",
            Triangle.writeTo(folder),
            "--vehicles=1",
            "--shift=12",
            "--iterations=50",
            "--quiet");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("customers 1 and 2", "the fleet has 1 driver", "--vehicles 2");
  }

  @Test
  void refusalsNameTheRemedy(@TempDir Path folder) throws IOException {
    Path instance = Triangle.writeTo(folder);
    assertThat(Invocation.of("solve", instance, "--keep-times").err())
        .contains("--keep-times needs the earlier plan; name it with --initial.");
    assertThat(
            Invocation.of(
                    "solve",
                    instance,
                    "--algorithm=thlns",
                    "--max-trips=2",
                    "--loading-share=0.1",
                    "--objective=cost")
                .err())
        .contains(
            "several trips a day, loading times or the objective cost; use the algorithm hybrid");
    assertThat(Invocation.of("solve", instance, "--shift=10").err())
        .contains("service starts at 5 at best, too late to be back when the shift ends at 10");
    assertThat(Invocation.of("solve", "instances-large/home-care.csv", "--vehicles=2").err())
        .contains("needs driver 3 (Carer C)");
  }

  @Test
  void refusesBadOutputBeforeTheSearch(@TempDir Path folder) throws IOException {
    Path instance = Triangle.writeTo(folder);
    for (Path output :
        List.of(folder, folder.resolve("./triangle.vrp"), instance.resolve("plan.json"))) {
      Invocation run = Invocation.of("solve", instance, "--output", output);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
    }
    assertThat(Files.readString(instance)).isEqualTo(Triangle.TEXT);
  }

  @Test
  void quietHidesNoticesAndProgress(@TempDir Path folder) throws IOException {
    Path instance =
        Files.writeString(folder.resolve("free.vrp"), Triangle.TEXT.replace("MAX_SPREAD: 2\n", ""));
    Host terminal = new Host(true, false, () -> 0, action -> {});
    assertThat(Invocation.of("solve", instance, "--iterations", 5).err())
        .contains("spread")
        .doesNotContain("\r");
    assertThat(Invocation.on(terminal, "solve", instance, "--iterations", 5, "--quiet").err())
        .isEmpty();
  }

  @Test
  void startUpCountsTowardsTheTimeLimit() {
    assertThat(Planning.timeLeft(10, 1.5)).isEqualTo(8.5);
    assertThat(Planning.timeLeft(1, 3)).isPositive().isLessThan(1);
    assertThat(Planning.timeLeft(0, 3)).isZero();
  }

  @Test
  void progressShowsWhatIsKnown() {
    assertThat(ProgressLine.text(2, new Progress(1, "cpsat", 200.0, 150.0), false))
        .isEqualTo("2.0 s  cpsat  best 200  bound 150  gap 25%");
    assertThat(ProgressLine.text(2, new Progress(1, "cpsat", null, null), true))
        .isEqualTo("2.0 s  stopping  no plan yet");
  }
}
