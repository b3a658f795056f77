package org.contdvrp.milp.solver.lp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Interrupts a linear solver that works on the caller's thread, once the caller wants to stop. Most
 * programs take less time than starting a thread of their own would.
 */
final class Interrupter {
  private static final long POLL_MILLIS = 100;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private boolean done;

  private Interrupter() {}

  /** Returns the solver's status. Another thread polls {@code stopped}. */
  static MPSolver.ResultStatus solve(
      MPSolver solver, MPSolverParameters parameters, BooleanSupplier stopped) {
    Interrupter interrupter = new Interrupter();
    Runnable poll =
        () -> {
          if (stopped.getAsBoolean()) {
            interrupter.interrupt(solver);
          }
        };
    Future<?> polls =
        TIMER.scheduleWithFixedDelay(poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return solver.solve(parameters);
    } finally {
      interrupter.finish();
      polls.cancel(false);
    }
  }

  /** Under the lock, so that an interrupt never meets a solver that has been freed. */
  private synchronized void interrupt(MPSolver solver) {
    if (!done) {
      solver.interruptSolve();
    }
  }

  private synchronized void finish() {
    done = true;
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "contdvrp-stop");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
