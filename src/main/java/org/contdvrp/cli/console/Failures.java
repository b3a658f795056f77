package org.contdvrp.cli.console;

import java.util.Objects;
import org.contdvrp.model.InputException;

/** Puts whatever went wrong into plain words. */
public final class Failures {
  private static final long MEGABYTE = 1 << 20;

  private Failures() {}

  public static Exit report(Throwable failure, Console console) {
    boolean badInput = failure instanceof InputException;
    console.error(badInput ? String.valueOf(failure.getMessage()) : describe(failure));
    console.trace(failure);
    return badInput ? Exit.BAD_INPUT : Exit.INTERNAL_ERROR;
  }

  public static String describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "out of memory, with a heap of "
            + heap
            + " MB. Allow more, as with JAVA_OPTS=-Xmx"
            + 2 * heap
            + "m, or use fewer --threads or a smaller instance.";
      }
    }
    return "internal error: "
        + Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName())
        + "\nSet CONTDVRP_DEBUG=1 and run it again to get the details for a bug report.";
  }
}
