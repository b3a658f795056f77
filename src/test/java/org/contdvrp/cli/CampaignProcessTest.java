package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Campaigns in real processes give the same table as one that runs straight through. */
@Timeout(120)
class CampaignProcessTest {
  private static final int RUNS = 24;
  @TempDir Path folder;

  @Test
  void resumesAfterAKill() throws Exception {
    Process process = start(program());
    try {
      while (saved() == 0) {
        assertThat(process.waitFor(2, TimeUnit.MILLISECONDS)).as(log()).isFalse();
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    long before = saved();
    Invocation resumed = Invocation.of(campaign("runs").toArray());
    assertThat(resumed.err()).contains((RUNS - before) + " new run", "and " + before + " saved");
    assertThat(values(resumed)).isEqualTo(values(Invocation.of(campaign("straight").toArray())));
  }

  @Test
  void mergesTheShardsOfGnuParallel() throws Exception {
    need("parallel", "GNU parallel");
    List<String> command = new ArrayList<>(List.of("parallel", "--plain", "--jobs=2", "--quote"));
    command.addAll(program());
    command.addAll(List.of("--shard", "{}/2", ":::", "1", "2"));
    Process process = start(command);
    try {
      assertThat(process.waitFor()).as(log()).isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(log().lines().filter(line -> line.contains(RUNS / 2 + " new runs"))).hasSize(2);
    Invocation merged =
        Invocation.of(Stream.concat(campaign("runs").stream(), Stream.of("--merge")).toArray());
    assertThat(values(merged)).isEqualTo(values(Invocation.of(campaign("straight").toArray())));
  }

  /** The programs are scripts that write down their arguments, which is what shells differ in. */
  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash", "zsh"})
  void theManualsShardCommandsWorkInEveryShell(String shell) throws Exception {
    need("parallel", "GNU parallel");
    need("bash", "bash");
    need("zsh", "zsh");
    script("contdvrp", "line=$(printf '%s|' \"$@\"); echo \"$line\" >>calls");
    script("sbatch", "for last; do :; done; SLURM_ARRAY_TASK_ID=7 sh -c \"$last\"; echo 1");
    String manual = Files.readString(Path.of("docs/benchmarks.md"));
    String commands =
        Stream.of(manual.split("```(sh)?"))
            .filter(block -> block.contains("campaign="))
            .collect(Collectors.joining());
    Process process = start(List.of(shell, "-ec", "cd; PATH=$HOME:$PATH" + commands));
    assertThat(process.waitFor()).as(log()).isZero();
    String bench = "bench|instances-large|--profiles|p1,p2,p3|--seeds|5|--threads|%d|--runs|runs|";
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .containsExactlyInAnyOrder(
            bench.formatted(1) + "--shard|1/4|--quiet|",
            bench.formatted(1) + "--shard|2/4|--quiet|",
            bench.formatted(1) + "--shard|3/4|--quiet|",
            bench.formatted(1) + "--shard|4/4|--quiet|",
            bench.formatted(1) + "--merge|--output|table.md|",
            "--version|",
            bench.formatted(2) + "--shard|7/16|",
            bench.formatted(2) + "--merge|--output|table.md|");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** So few iterations leave the seeds with different values. */
  private List<String> campaign(String runs) {
    return List.of(
        "bench",
        "instances-large/gen-50-1.vrp",
        "--profiles=p1,p3",
        "--seeds=" + RUNS / 2,
        "--iterations=50",
        "--threads=1",
        "--json",
        "--runs=" + folder.resolve(runs));
  }

  private List<String> program() {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            Main.class.getName());
    return Stream.concat(java, campaign("runs").stream()).toList();
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("HOME", folder.toString());
    return builder.redirectOutput(folder.resolve("log").toFile()).start();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  private long saved() {
    File[] runs =
        folder
            .resolve("runs")
            .toFile()
            .listFiles((parent, name) -> name.matches("gen.*seed.*\\.json"));
    return runs == null ? 0 : runs.length;
  }

  private static List<String> values(Invocation run) {
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().at("/overall/2/runs").asInt()).isEqualTo(RUNS);
    return run.json()
        .path("rows")
        .valueStream()
        .map(row -> row.path("best") + " " + row.path("mean"))
        .toList();
  }

  /** Skips a test whose program is missing, except in CI. */
  private void need(String program, String name) throws InterruptedException {
    Assumptions.assumeTrue(
        "true".equals(System.getenv("CI")) || has(program, name),
        "install " + name + " to run this test");
  }

  private boolean has(String program, String name) throws InterruptedException {
    try {
      return start(List.of(program, "--version")).waitFor() == 0 && log().contains(name);
    } catch (IOException absent) {
      return false;
    }
  }
}
