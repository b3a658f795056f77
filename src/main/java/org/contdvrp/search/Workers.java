package org.contdvrp.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on a thread each. */
public final class Workers {
  private Workers() {}

  /**
   * Runs tasks 0 to {@code count} - 1 to their end. The first failure stops the run and is
   * rethrown.
   */
  public static void run(Run run, int count, IntConsumer task) {
    if (count == 1) {
      task.accept(0);
      return;
    }
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int worker = index;
      Thread thread = new Thread(() -> task.accept(worker), "contdvrp-worker-" + index);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler(
          (failed, fault) -> {
            failure.compareAndSet(null, fault);
            run.abort();
          });
      thread.start();
      threads.add(thread);
    }
    for (Thread thread : threads) {
      join(run, thread);
    }
    Throwable fault = failure.get();
    if (fault instanceof Error error) {
      throw error;
    }
    if (fault != null) {
      throw (RuntimeException) fault;
    }
  }

  private static void join(Run run, Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        run.abort();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
