package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher picks the parallel collector unless the user names another, in whatever way. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LauncherCollectorTest {
  @TempDir static Path folder;

  /** Lays out a distribution whose jar points to the classes under test. */
  @BeforeAll
  static void unpack() throws IOException {
    Files.copy(Path.of("contdvrp"), folder.resolve("contdvrp"));
    Path config = Files.createDirectory(folder.resolve("config"));
    Files.copy(Path.of("config/jvm.options"), config.resolve("jvm.options"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectory(folder.resolve("lib")).resolve("contdvrp.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    Files.writeString(folder.resolve("gc.options"), "-XX:+UseSerialGC\n");
    Files.writeString(folder.resolve("gc.flags"), "+UseSerialGC\n");
    Files.writeString(folder.resolve("heap.options"), "# -XX:+UseSerialGC\n-Xmx200m\n");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -XX:+UseCompressedOops -XX:ParallelGCThreads=1, Parallel",
    "JAVA_OPTS, -XX:+UseMaximumCompactionOnSystemGC @heap.options, Parallel",
    "JAVA_OPTS, @gc.options, Serial",
    "JAVA_OPTS, -XX:Flags=gc.flags, Serial",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=gc.options, Serial",
    "JDK_JAVA_OPTIONS, @gc.options, Serial",
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1"
  })
  void runsWithOneCollector(String variable, String options, String collector) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "contdvrp", "--version");
    builder.environment().keySet().removeIf(name -> name.contains("JAVA_"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put(variable, options + " -XX:+PrintCommandLineFlags");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("-XX:+Use" + collector + "GC").containsPattern("contdvrp \\d");
  }
}
