package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.model.Route;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolPlanTest {
  private static final String INSTANCE =
      """
      CAPACITY: 50
      NODE_COORD_SECTION
      1 10 10
      2 12 13
      3 15 11
      4 14 6
      DEMAND_SECTION
      1 0
      2 5
      3 5
      4 5
      DEPOT_SECTION
      1
      -1
      """;

  @TempDir Path folder;
  private Path instance;

  @BeforeEach
  void saveTheInstance() throws IOException {
    instance = Files.writeString(folder.resolve("tiny.vrp"), INSTANCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Route #1: 1 2 3\nCost 17.8",
        "Route #1:\r\nRoute #2:\t0 1 2 3 0\r\nCost: 17.8\r\nTime 3.1",
        "Instance name : tiny\nAuthors : A. N. Other\nDate : 1-2-2003\nSolution\nRoute  1 : 1 2 3",
        "route 1: 2 3 4"
      })
  void everySpellingGivesTheSameRoute(String text) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.txt"), text);
    assertThat(ConTdvrp.readPlan(plan, ConTdvrp.read(instance)).routes())
        .containsExactly(new Route(1, 1, List.of("2", "3", "4")));
  }

  @Test
  void checkAndBenchNameTheRoundingOfTheStatedCost() throws IOException {
    Path plan = save("Route #1: 1 2 3\nCost 17.8");
    String notice = "cost 17.97 unrounded, and the stated 17.8 under --round trunc1";
    assertThat(Invocation.of("check", instance, plan).err()).contains(notice);
    assertThat(Invocation.of("check", instance, plan, "--round", "trunc1").err()).isEmpty();
    Path runs = folder.resolve("runs");
    assertThat(
            Invocation.of("bench", instance, "--iterations", 5, "--threads", 1, "--runs", runs)
                .err())
        .contains(notice);
    assertThat(Invocation.of("check", instance, save("Route #1: 1 2 3\nCost 17.97")).err())
        .isEmpty();
    assertThat(Invocation.of("check", instance, save("Route #1: 1 2 3\nCost 30")).err())
        .contains("not the stated 30");
  }

  @Test
  void itStartsASearch() throws IOException {
    Path plan = save("Route #1: 3 2 1 9");
    Invocation run =
        Invocation.of("solve", instance, "--initial", plan, "--iterations", 5, "--threads", 1);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("beyond the last customer are left out: 1");
  }

  @ParameterizedTest
  @CsvSource({
    "Route #1: 1 2 9, line 1: there is no customer 9",
    "Route #1: 1 x, line 1: a stop must be a customer's number",
    "Route #1: 1 2/3, line 2: write each route on one line",
    "Cost 17.8, has no routes"
  })
  void aFaultIsNamed(String text, String message) throws IOException {
    Invocation run = Invocation.of("check", instance, save(text.replace('/', '\n')));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("tiny.sol", message);
  }

  @ParameterizedTest
  @CsvSource({
    "cvrplib, CMT, none",
    "cvrplib, [AEPX]-, nearest",
    "uchoa, X, nearest",
    "homberger, ., trunc1"
  })
  void publishedSolutionsKeepEveryRuleAtTheirStatedCost(String set, String start, String rounding)
      throws IOException {
    try (Stream<Path> files = Files.list(Published.benchmark(set))) {
      assertThat(
              files.filter(file -> String.valueOf(file.getFileName()).matches(start + ".*\\.sol")))
          .isNotEmpty()
          .allSatisfy(
              plan -> {
                Invocation run =
                    Invocation.of(
                        "check",
                        plan.toString().replace(".sol", ".vrp"),
                        plan,
                        "--round",
                        rounding);
                assertThat(run.exit()).as(run.err()).isZero();
                assertThat(run.err()).doesNotContain("stated");
              });
    }
  }

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("tiny.sol"), text);
  }
}
