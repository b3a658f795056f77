package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class BoundCommandTest {
  private static final Path SIX = Path.of("instances-small/gen-6-1.vrp");
  private static final double OPTIMUM = BruteForce.optimum(ConTdvrp.read(SIX));

  @TempDir Path folder;

  @Test
  void printsABoundWithNoPlan() {
    Invocation run = Invocation.of("bound", SIX, "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().path("lowerBound").asDouble()).isBetween(0.8 * OPTIMUM, OPTIMUM);
    assertThat(run.json().path("stoppedBy").asString()).isEqualTo("completed");
    assertThat(Invocation.of("bound", SIX, "--time-limit=0").out())
        .contains("Lower bound", "a bound, but no plan");
  }

  @Test
  void certifiesAPlan() {
    Path plan = folder.resolve("plan.json");
    JsonNode solved =
        Invocation.of(
                "solve",
                SIX,
                "--bound",
                "--iterations=200",
                "--threads=1",
                "--json",
                "--output",
                plan)
            .json();
    double gap = 1 - solved.path("lowerBound").asDouble() / solved.path("objective").asDouble();
    assertThat(gap).isBetween(0.0, 0.25);
    assertThat(solved.path("gap").asDouble(-1)).isCloseTo(gap, within(1e-9));
    assertThat(
            Invocation.of("bound", SIX, "--plan", plan, "--json").json().path("gap").asDouble(-1))
        .isCloseTo(gap, within(1e-4));
  }

  @Test
  void takesThePlansOptionsUnlessOthersAreGiven() {
    Path plan = folder.resolve("plan.json");
    JsonNode solved =
        Invocation.of(
                "solve",
                SIX,
                "--profile=2",
                "--iterations=50",
                "--threads=1",
                "--json",
                "--output",
                plan)
            .json();
    JsonNode bounded =
        Invocation.of("bound", SIX, "--plan", plan, "--time-limit=0", "--json").json();
    assertThat(bounded.path("objective")).isEqualTo(solved.path("objective"));
    JsonNode faster =
        Invocation.of("bound", SIX, "--plan", plan, "--time-limit=0", "--profile=4", "--json")
            .json();
    assertThat(faster.path("objective").asDouble())
        .isCloseTo(solved.path("objective").asDouble() / 2, within(1e-9));
  }

  @Test
  void writesABoundAloneAsJsonOnly() throws IOException {
    Path file = Files.writeString(folder.resolve("bound.json"), "an earlier bound");
    Invocation run = Invocation.of("bound", SIX, "--time-limit=0", "--json", "--output", file);
    assertThat(run.exit()).isZero();
    assertThat(Files.readString(file)).isEqualTo(run.out());
    Invocation rota = Invocation.of("bound", SIX, "--output", folder.resolve("rota.csv"));
    assertThat(rota.exit()).isEqualTo(2);
    assertThat(rota.out()).isEmpty();
  }

  @Test
  void failsOnABrokenPlanOrAnInstanceWithNone() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.json"),
            "{\"routes\": [{\"day\": 1, \"driver\": 1, \"stops\": [\"1\"]}]}");
    Invocation broken = Invocation.of("bound", SIX, "--plan", plan);
    assertThat(broken.exit()).isEqualTo(3);
    assertThat(broken.err()).contains("breaks the rules");
    assertThat(Invocation.of("bound", SIX, "--capacity=0.5").exit()).isEqualTo(3);
  }

  @Test
  void gapUsesTheBoundOnALargeInstance() {
    Path file = folder.resolve("large.vrp");
    ConTdvrp.write(
        file,
        new Instance(
            "ring",
            1,
            new Location(0, 0),
            IntStream.range(0, 40)
                .mapToObj(
                    id ->
                        new Customer(
                            Integer.toString(id + 1),
                            new Location(10 * Math.cos(id), 10 * Math.sin(id)),
                            List.of(new Visit(1, 2, 0))))
                .toList(),
            Rules.builder().capacity(5).build()));
    JsonNode row =
        Invocation.of("gap", file, "--iterations=50", "--time-limit=0", "--threads=1", "--json")
            .json()
            .at("/rows/0");
    assertThat(row.path("gapAgainst").asString()).isEqualTo("bound");
    assertThat(row.path("lowerBound").asDouble()).isCloseTo(40 * 20 * 2 / 5.0, within(1e-3));
  }

  @Test
  void benchComparesTheBoundWithAPlan() {
    JsonNode rows =
        Invocation.of(
                "bench",
                SIX,
                "--algorithms=bound,solve+bound",
                "--iterations=50",
                "--threads=1",
                "--runs",
                folder,
                "--json")
            .json()
            .path("rows");
    assertThat(rows.at("/0/lowerBound").asDouble()).isBetween(0.8 * OPTIMUM, OPTIMUM);
    assertThat(rows.at("/1/proofGapPercent").asDouble(-1))
        .isCloseTo(
            100 * (1 - rows.at("/0/lowerBound").asDouble() / rows.at("/1/best").asDouble()),
            within(1e-2));
  }
}
