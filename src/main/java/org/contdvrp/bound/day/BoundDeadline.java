package org.contdvrp.bound.day;

import java.util.function.BooleanSupplier;
import org.contdvrp.run.Run;

/**
 * When work on the bounds must end.
 *
 * @param run the run
 * @param until its elapsed seconds at which to stop; may be infinite
 * @param needless whether the bounds are no longer wanted
 */
public record BoundDeadline(Run run, double until, BooleanSupplier needless) {
  public double elapsed() {
    return run.elapsed();
  }

  public double remaining() {
    return Math.max(0, until - run.elapsed());
  }

  public boolean reached() {
    return run.elapsed() >= until || run.cancelled() || needless.getAsBoolean();
  }
}
