package org.contdvrp.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.contdvrp.io.Samples;
import org.contdvrp.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void aNewFileHasOrdinaryPermissionsAndNoCompany() throws IOException {
    Path file = folder.resolve("plan.json");
    OutputFiles.requireWritable(file);
    assertThat(folder).isEmptyDirectory();
    OutputFiles.write(file, "new");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Samples.save(folder, "other", "")));
  }

  @Test
  void replacesRatherThanOverwritesAndKeepsPermissions() throws IOException {
    Path file = Samples.save(folder, "plan.json", "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path earlier = Files.createLink(folder.resolve("earlier"), file);
    OutputFiles.write(file, "new");
    assertThat(file).hasContent("new");
    assertThat(earlier).hasContent("earlier");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void followsALinkToAFileYetToBeMade() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("plan.json"));
    OutputFiles.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("plan.json")).hasContent("new");
  }

  @Test
  void writesOnAnInterruptedThread() {
    Thread.currentThread().interrupt();
    try {
      OutputFiles.write(folder.resolve("plan.json"), "best so far");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("plan.json")).hasContent("best so far");
  }

  @Test
  void leavesADeviceInPlace() {
    Path device = Path.of("/dev/null");
    OutputFiles.requireWritable(device);
    OutputFiles.write(device, "gone");
    assertThat(Files.isRegularFile(device)).isFalse();
  }

  @Test
  void refusesWhatCannotBeWrittenAndLeavesNothing() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (Path path :
        List.of(folder, folder.resolve("gone/plan.json"), loop, folder.resolve("x".repeat(300)))) {
      assertThatThrownBy(() -> OutputFiles.requireWritable(path))
          .isInstanceOf(InputException.class);
      assertThatThrownBy(() -> OutputFiles.write(path, "new"))
          .hasMessageStartingWith("cannot write " + path);
    }
    assertThat(folder.toFile().list()).containsExactly("loop");
  }
}
