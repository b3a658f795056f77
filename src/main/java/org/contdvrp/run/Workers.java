package org.contdvrp.run;

import java.util.concurrent.atomic.AtomicInteger;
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
    if (run.isAside()) {
      fork(run, count, task);
      return;
    }
    // The caller only waits, and so hands its place to the worker that ends last.
    AtomicInteger left = new AtomicInteger(count);
    run.turns.count(count - 1);
    fork(
        run,
        count,
        worker -> {
          try {
            task.accept(worker);
          } finally {
            run.turns.count(left.decrementAndGet() > 0 ? -1 : 0);
          }
        });
  }

  /** Runs the main work and a side job, which does not count as a thread of that work. */
  static void pair(Run run, Runnable main, Runnable side) {
    fork(run, 2, worker -> (worker == 0 ? main : side).run());
  }

  private static void fork(Run run, int count, IntConsumer task) {
    Failure failure = new Failure(run);
    Thread[] threads = new Thread[count];
    try {
      for (int index = 0; index < count; index++) {
        int worker = index;
        threads[index] = new Thread(() -> failure.watch(task, worker), "contdvrp-worker-" + index);
        threads[index].setDaemon(true);
        threads[index].start();
      }
    } catch (OutOfMemoryError full) {
      // The workers that did start must end too, or they would keep the memory.
      failure.record(full);
    }
    for (Thread thread : threads) {
      if (thread != null) {
        join(run, thread);
      }
    }
    Throwable fault = failure.first;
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

  /** The first failure of any worker. It allocates nothing, because the heap may be full. */
  private static final class Failure {
    private final Run run;
    private volatile @Nullable Throwable first;

    Failure(Run run) {
      this.run = run;
    }

    void watch(IntConsumer task, int worker) {
      try {
        task.accept(worker);
      } catch (RuntimeException | Error fault) {
        record(fault);
      }
    }

    synchronized void record(Throwable fault) {
      if (first == null) {
        first = fault;
      }
      run.abort();
    }
  }
}
