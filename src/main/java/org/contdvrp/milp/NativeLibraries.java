package org.contdvrp.milp;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools once, on first use. */
final class NativeLibraries {
  private static final @Nullable String FAILURE = load();

  private NativeLibraries() {}

  static boolean available() {
    return FAILURE == null;
  }

  static void require() {
    if (FAILURE != null) {
      throw new InputException(
          "the native OR-Tools libraries do not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " ("
              + FAILURE
              + "); put the ortools jar for this platform on the class path as a file of its own,"
              + " and let programs run from "
              + System.getProperty("java.io.tmpdir")
              + ", or use solve, which needs no native code");
    }
  }

  private static @Nullable String load() {
    try {
      Loader.loadNativeLibraries();
      // The loader swallows link errors, so only a native call shows that it worked.
      OrToolsVersion.getMajorNumber();
      return null;
    } catch (RuntimeException | LinkageError e) {
      return e.toString();
    }
  }
}
