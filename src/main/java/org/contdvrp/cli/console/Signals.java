package org.contdvrp.cli.console;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and its kin into a request to stop. A shutdown hook could neither hear a second
 * Ctrl-C nor set the exit code without skipping the removal of the solver's temporary files.
 */
public final class Signals {
  private static final List<String> NAMES = List.of("INT", "TERM", "HUP");

  /** Tools such as timeout(1) deliver one signal twice, which is not a user who insists. */
  private static final Duration ECHO = Duration.ofSeconds(1);

  private final Runnable stop;
  private @Nullable Long firstHeard;

  private Signals(Runnable stop) {
    this.stop = stop;
  }

  /** Runs the action on the first signal, and exits on a later one. */
  public static void trap(Runnable stop) {
    Signals signals = new Signals(stop);
    NAMES.forEach(name -> handle(name, signals::hear));
  }

  private synchronized void hear() {
    if (firstHeard == null) {
      firstHeard = System.nanoTime();
      stop.run();
    } else if (System.nanoTime() - firstHeard > ECHO.toNanos()) {
      System.exit(Exit.INTERRUPTED.code());
    }
  }

  /** By reflection, because javac's warning about sun.misc.Signal cannot be suppressed. */
  private static void handle(String name, Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.lookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object proxy =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(run, 0, signal));
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    } catch (ReflectiveOperationException e) {
      // This platform or JVM keeps the signal to itself, so it goes on ending the program.
    }
  }
}
