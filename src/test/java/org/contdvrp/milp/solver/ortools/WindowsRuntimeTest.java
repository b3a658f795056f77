package org.contdvrp.milp.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsRuntimeTest {
  @TempDir Path folder;

  @Test
  void theFirstCopyMustBeRecent() throws IOException {
    Path old = withVersion(36);
    Path recent = withVersion(40);
    assertThat(WindowsRuntime.fault(List.of(folder, old, recent)))
        .contains(old.toString(), "14.36", "newer JDK");
    assertThat(WindowsRuntime.fault(List.of(recent, old))).isNull();
    assertThat(WindowsRuntime.fault(List.of(folder))).isNull();
  }

  /** Writes the start of a VS_FIXEDFILEINFO into an empty file. */
  private Path withVersion(int minor) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(1001).order(ByteOrder.LITTLE_ENDIAN).position(400);
    file.putInt(0xFEEF04BD).putInt(0x10000).putShort((short) minor).putShort((short) 14);
    Path bin = Files.createDirectory(folder.resolve("bin" + minor));
    Files.write(bin.resolve("msvcp140.dll"), file.array());
    return bin;
  }
}
