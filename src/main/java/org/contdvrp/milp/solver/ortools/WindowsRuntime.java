package org.contdvrp.milp.solver.ortools;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Microsoft's C++ library, of which many JDKs bring their own copy. With one older than 14.40,
 * OR-Tools loads and then ends the process at its first lock (OR-Tools 4690).
 */
final class WindowsRuntime {
  private static final String FILE = "msvcp140.dll";

  /** Opens the block that holds a file's version, two words further on. */
  private static final int SIGNATURE = 0xFEEF04BD;

  private static final int VERSION_OFFSET = 8;
  private static final int OLDEST = 14 << 16 | 40;

  private WindowsRuntime() {}

  /** Returns what the user must do, or null where the library is recent or there is none. */
  static @Nullable String fault() {
    List<Path> folders = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin")));
    String windows = System.getenv("SystemRoot");
    if (windows != null) {
      folders.add(Path.of(windows, "System32"));
    }
    return fault(folders);
  }

  /** Judges the first copy in some folders, which is the one that Windows loads. */
  static @Nullable String fault(List<Path> folders) {
    Path file =
        folders.stream().map(in -> in.resolve(FILE)).filter(Files::exists).findFirst().orElse(null);
    int version = file == null ? OLDEST : version(file);
    return version >= OLDEST
        ? null
        : file
            + " is version "
            + (version >> 16)
            + "."
            + (version & 0xFFFF)
            + ", and they need 14.40; install a newer JDK and the latest Visual C++ Redistributable";
  }

  /** A file that does not tell its version gets the benefit of the doubt. */
  private static int version(Path file) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
      // Resources come after the code, where the signature could occur by chance.
      int last = (bytes.limit() - VERSION_OFFSET - Integer.BYTES) & -Integer.BYTES;
      for (int at = last; at >= 0; at -= Integer.BYTES) {
        if (bytes.getInt(at) == SIGNATURE) {
          return bytes.getInt(at + VERSION_OFFSET);
        }
      }
      return OLDEST;
    } catch (IOException unreadable) {
      return OLDEST;
    }
  }
}
