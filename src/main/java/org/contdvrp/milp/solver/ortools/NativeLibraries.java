package org.contdvrp.milp.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.concurrent.CompletableFuture;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools once, on first use. */
public final class NativeLibraries {
  private static @Nullable CompletableFuture<@Nullable LoadFailure> loading;

  private record LoadFailure(String remedy, @Nullable Throwable cause) {}

  private NativeLibraries() {}

  public static boolean available() {
    return failure() == null;
  }

  public static void require() {
    LoadFailure failure = failure();
    if (failure != null) {
      String message =
          "the native OR-Tools libraries do not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ": "
              + failure.remedy()
              + ". solve and bound run without them.";
      Throwable cause = failure.cause();
      throw cause == null ? new InputException(message) : new InputException(message, cause);
    }
  }

  private static synchronized @Nullable LoadFailure failure() {
    if (loading == null) {
      // On the caller's thread, an interrupt would close the jar halfway, and for every later run.
      loading =
          CompletableFuture.supplyAsync(
              NativeLibraries::load, task -> new Thread(task, "contdvrp-loader").start());
    }
    return loading.join();
  }

  /** The loader fails with a link error where it has found the jar, and in other ways where not. */
  private static @Nullable LoadFailure load() {
    String outdated = WindowsRuntime.fault();
    if (outdated != null) {
      return new LoadFailure(outdated, null);
    }
    try {
      Loader.loadNativeLibraries();
      // The loader swallows link errors, so only a native call shows that it worked.
      OrToolsVersion.getMajorNumber();
      return null;
    } catch (LinkageError e) {
      return new LoadFailure(
          "they are unpacked into "
              + System.getProperty("java.io.tmpdir")
              + ", which needs 100 MB free and must let programs run; name another folder with the JVM option -Djava.io.tmpdir=FOLDER",
          e);
    } catch (RuntimeException e) {
      return new LoadFailure(
          "put the ortools jar for this platform on the class path, as a file of its own", e);
    }
  }
}
