package org.contdvrp.milp.solver;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a native solver on a thread of its own, so that the caller can interrupt it, and leave it
 * behind if it does not listen. What the solver reports runs on the caller's thread.
 */
final class SolverThread {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** The solvers recurse, and count on a main thread's stack, not on the JVM's one megabyte. */
  private static final long STACK_BYTES = 16L << 20;

  private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();

  private volatile @Nullable Throwable callbackFailure;

  /**
   * Runs what native code calls. A failure goes to the caller, since there it would end the JVM.
   */
  void callback(Runnable body) {
    try {
      body.run();
    } catch (RuntimeException | Error failure) {
      callbackFailure = failure;
    }
  }

  /** Hands work from the solver's threads to the caller's. */
  void report(Runnable report) {
    reports.add(report);
  }

  /** Returns the solver's answer, or null where it was told to stop and did not. */
  <T> @Nullable T run(Callable<T> solve, Runnable interrupt, BooleanSupplier stopped) {
    FutureTask<T> task = new FutureTask<>(solve);
    Thread thread = new Thread(null, () -> runAndWake(task), "contdvrp-solver", STACK_BYTES);
    thread.setDaemon(true);
    boolean interrupted = false;
    thread.start();
    try {
      long lastWanted = System.nanoTime();
      boolean stopping = false;
      while (!task.isDone() || !reports.isEmpty()) {
        rethrow(callbackFailure);
        interrupted |= !relay();
        stopping = stopping || interrupted || stopped.getAsBoolean();
        if (!stopping) {
          lastWanted = System.nanoTime();
        } else if (System.nanoTime() - lastWanted > GRACE_NANOS) {
          return null;
        } else {
          // Repeated, because a solver that has not started yet does not hear it.
          interrupt.run();
        }
      }
      rethrow(callbackFailure);
      return task.get();
    } catch (InterruptedException e) {
      interrupted = true;
      return null;
    } catch (ExecutionException e) {
      rethrow(e.getCause());
      throw new IllegalStateException("the solver failed", e);
    } finally {
      if (!task.isDone()) {
        interrupt.run();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The empty report spares the caller the rest of its wait. */
  private void runAndWake(Runnable task) {
    task.run();
    report(() -> {});
  }

  /** Keeps the type, so that callers can tell a full heap from a bug. */
  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Runs the next report, if one comes soon. Returns false where the wait was interrupted. */
  private boolean relay() {
    try {
      Runnable report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (report != null) {
        report.run();
      }
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }
}
