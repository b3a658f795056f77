package org.contdvrp.run;

import org.contdvrp.model.Settings;

/**
 * How long each thread of a heuristic may work within a {@link Run}.
 *
 * @param until the run's elapsed seconds at which to stop; may be infinite
 * @param iterations the most iterations per thread
 * @param stall stop after this many iterations without a better plan, once there is one
 */
public record Budget(double until, long iterations, long stall) {
  /** Returns the whole of the run's limits. */
  public static Budget of(Settings settings) {
    return new Budget(settings.timeLimit(), settings.iterations(), Long.MAX_VALUE);
  }

  /** Starts one thread's count. */
  public Meter start(Run run) {
    return new Meter(run, this);
  }

  /** One thread's use of a budget. Close it to add its iterations to the run's. */
  public static final class Meter implements AutoCloseable {
    private final Run run;
    private final Budget budget;
    private final double from;
    private long done;
    private long lastImproved = -1;

    private Meter(Run run, Budget budget) {
      this.run = run;
      this.budget = budget;
      from = run.elapsed();
    }

    /** Counts an iteration, or returns false where the budget is spent. */
    public boolean next() {
      if (done >= budget.iterations
          || (lastImproved >= 0 && done - lastImproved >= budget.stall)
          || outOfTime()) {
        return false;
      }
      done++;
      return true;
    }

    /** Returns whether to stop at once, also halfway through an iteration. */
    public boolean outOfTime() {
      return run.elapsed() >= budget.until || run.cancelled();
    }

    /** Notes that this thread found a better feasible plan. */
    public void improved() {
      lastImproved = done;
    }

    /** Returns the iterations so far. */
    public long done() {
      return done;
    }

    /** Returns the share spent: of the iterations where they are limited, so that runs repeat. */
    public double spent() {
      double share =
          budget.iterations != Long.MAX_VALUE
              ? (double) done / Math.max(1, budget.iterations)
              : (run.elapsed() - from) / Math.max(1e-9, budget.until - from);
      return Math.min(1, share);
    }

    @Override
    public void close() {
      run.countIterations(done);
    }
  }
}
