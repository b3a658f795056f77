package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals a real process, in an ASCII locale. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class InterruptTest {
  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  @Timeout(60)
  void keepsTheBestPlan(String signal, @TempDir Path folder) throws Exception {
    Assumptions.assumeTrue(reachesChildren(signal), "a background job ignores this signal");
    Path instance = Triangle.writeTo(folder);
    Path plan = folder.resolve("plan.json");
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dcontdvrp.terminal=true",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "solve",
            instance.toString(),
            "--time-limit=600",
            "--threads=1",
            "--output=" + plan);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      while (!Files.readString(err).contains("  best ")) {
        assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as(Files.readString(err)).isFalse();
      }
      assertThat(shell("kill -" + signal + " " + process.pid())).isZero();
      assertThat(process.waitFor()).isEqualTo(130);
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(out)).contains("Zürich", "feasible (interrupted)");
    assertThat(Invocation.of("check", instance, plan).exit()).isZero();
  }

  private static boolean reachesChildren(String signal) throws Exception {
    return shell("kill -" + signal + " $$") != 0;
  }

  private static int shell(String command) throws Exception {
    return new ProcessBuilder("sh", "-c", command).start().waitFor();
  }
}
