package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @Test
  void showsTheTimesOfAGoodPlan(@TempDir Path folder) throws IOException {
    Invocation run =
        Invocation.of("check", Triangle.writeTo(folder), Triangle.writePlan(folder, "1, 2"));
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "Travel time 22\n",
            "Total time 25 ",
            "driver 1, day 1: 2 stops, load 9 of 10",
            " 2 10 11 5\n",
            " depot 14\n");
  }

  @Test
  void listsEveryBrokenRule(@TempDir Path folder) throws IOException {
    Path instance = Triangle.writeTo(folder);
    Path plan = Triangle.writePlan(folder, "2, 1, \"\\u001b[2J\"");
    Invocation text = Invocation.of("check", instance, plan);
    Invocation json = Invocation.of("check", instance, plan, "--json");
    assertThat(List.of(text.exit(), json.exit())).containsOnly(3);
    assertThat(text.out())
        .contains("2 broken rules", "\\u001b[2J", "3 (limit 2)")
        .doesNotContain("\u001b");
    assertThat(json.json().get("violations").size()).isEqualTo(2);
  }

  @Test
  void defaultsToTheOptionsInThePlan(@TempDir Path folder) throws IOException {
    Path instance = Triangle.writeTo(folder);
    Invocation doubled =
        Invocation.of(
            "check", instance, Triangle.writePlan(folder, "1, 2"), "--profile=2,2", "--json");
    Path plan = Files.writeString(folder.resolve("timed.json"), doubled.out());
    assertThat(Invocation.of("check", instance, plan, "--json").json().get("travelTime").asDouble())
        .isCloseTo(11, within(1e-9));
    assertThat(
            Invocation.of("check", instance, plan, "--json", "--profile", "constant")
                .json()
                .get("travelTime")
                .asDouble())
        .isCloseTo(22, within(1e-9));
  }
}
