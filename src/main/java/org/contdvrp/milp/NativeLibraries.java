package org.contdvrp.milp;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.concurrent.CompletableFuture;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools once, on first use. */
final class NativeLibraries {
  private static @Nullable CompletableFuture<@Nullable Throwable> loading;

  private NativeLibraries() {}

  static boolean available() {
    return failure() == null;
  }

  static void require() {
    Throwable failure = failure();
    if (failure == null) {
      return;
    }
    // The loader fails with a link error where it has found the jar, and in other ways where not.
    String remedy =
        failure instanceof LinkageError
            ? "they are unpacked into "
                + System.getProperty("java.io.tmpdir")
                + ", which needs 100 MB free and must let programs run; name another folder with the JVM option -Djava.io.tmpdir=FOLDER"
            : "put the ortools jar for this platform on the class path, as a file of its own";
    throw new InputException(
        "the native OR-Tools libraries do not load on "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch")
            + ": "
            + remedy
            + ". solve and bound run without them.",
        failure);
  }

  private static synchronized @Nullable Throwable failure() {
    if (loading == null) {
      // On the caller's thread, an interrupt would close the jar halfway, and for every later run.
      loading =
          CompletableFuture.supplyAsync(
              NativeLibraries::load, task -> new Thread(task, "contdvrp-loader").start());
    }
    return loading.join();
  }

  private static @Nullable Throwable load() {
    try {
      Loader.loadNativeLibraries();
      // The loader swallows link errors, so only a native call shows that it worked.
      OrToolsVersion.getMajorNumber();
      return null;
    } catch (RuntimeException | LinkageError e) {
      return e;
    }
  }
}
