package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.contdvrp.milp.solver.Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in a process of its own, on a machine that lets it down. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class FaultTest {
  private static final String SMALL = "instances-small/gen-6-1.vrp";
  private static final String EARLIER = "an earlier plan";

  @TempDir Path folder;
  private String classPath = System.getProperty("java.class.path");
  private String fileBlocks = "unlimited";
  private String option = "-Xmx512m";

  @Test
  void withNoNativeJarOnlyExactFails() throws Exception {
    classPath =
        Arrays.stream(classPath.split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*ortools-(linux|darwin)[^/]*"))
            .collect(Collectors.joining(File.pathSeparator));
    Invocation solved =
        run("solve", "instances-large/gen-50-1.vrp", "--iterations=300", "--threads=1", "--json");
    assertThat(solved.json().get("status").asString()).isEqualTo("feasible");

    Invocation bounded = run("bound", SMALL, "--time-limit=60", "--json");
    assertThat(bounded.json().get("lowerBound").asDouble()).isPositive();
    assertThat(bounded.err()).contains("the bound is weaker");

    assertFails(run("exact", SMALL, "--output", earlier()), 2, "ortools jar for this platform");
  }

  @Test
  void whatTheLoaderPrintsStaysOutOfTheResult() throws Exception {
    option = "-Djna.prefix=win32-x86-64";
    Invocation bounded = run("bound", SMALL, "--time-limit=60", "--json");
    assertThat(bounded.out()).startsWith("{");
    assertThat(bounded.json().get("lowerBound").asDouble()).isPositive();
  }

  @Test
  void anUnusableTemporaryFolderIsNamed() throws Exception {
    option = "-Djava.io.tmpdir=" + folder.resolve("gone");
    assertFails(run("exact", SMALL, "--output", earlier()), 2, "unpacked into " + folder);
  }

  @Test
  void anInterruptDoesNotCostTheNativeLibraries() throws Exception {
    assertThat(start(InterruptedLoad.class).out()).isEqualTo("true");
  }

  @Test
  void aDiskThatIsFullIsFoundBeforeTheSearch() throws Exception {
    fileBlocks = "0";
    assertFails(run("solve", SMALL, "--time-limit=600", "--output", earlier()), 2, "cannot write");
  }

  @Test
  void aDiskThatFillsUpCostsNeitherFileNorPlan() throws Exception {
    fileBlocks = "1";
    Invocation run = run("solve", SMALL, "--iterations=50", "--json", "--output", earlier());
    assertFails(run, 2, "cannot write");
    assertThat(run.json().get("routes")).isNotEmpty();
  }

  @Test
  void aSmallHeapNamesTheRemedy() throws Exception {
    option = "-Xmx24m";
    Invocation run =
        run(
            "solve",
            "instances-large/gen-1000-3.vrp",
            "--algorithm=talns",
            "--threads=64",
            "--output",
            earlier());
    assertFails(run, 1, "-Xmx");
  }

  private Path earlier() throws Exception {
    return Files.writeString(folder.resolve("plan.json"), EARLIER);
  }

  private void assertFails(Invocation run, int exit, String message) {
    assertThat(run.err()).contains(message).doesNotContain("Exception", "Error", "\tat ");
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(folder.resolve("plan.json")).hasContent(EARLIER);
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  private Invocation run(Object... args) throws Exception {
    return start(Main.class, args);
  }

  /** A limit on the size of files makes writes fail as on a full disk, and needs no privilege. */
  private Invocation start(Class<?> main, Object... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "ulimit -f " + fileBlocks + " && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                option,
                "-cp",
                classPath,
                main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).start();
    try {
      CompletableFuture<String> out = read(process.inputReader(StandardCharsets.UTF_8));
      CompletableFuture<String> err = read(process.errorReader(StandardCharsets.UTF_8));
      return new Invocation(process.waitFor(), out.get(), err.get());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> read(BufferedReader stream) {
    return CompletableFuture.supplyAsync(
        () -> stream.lines().collect(Collectors.joining("\n")), task -> new Thread(task).start());
  }

  /** A caller that is cancelled just as it first needs the native libraries. */
  static final class InterruptedLoad {
    public static void main(String[] args) {
      Thread.currentThread().interrupt();
      System.out.print(Backend.available() && Thread.interrupted());
    }
  }
}
