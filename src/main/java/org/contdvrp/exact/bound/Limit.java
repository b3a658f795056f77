package org.contdvrp.exact.bound;

import java.util.function.BooleanSupplier;
import org.contdvrp.run.Run;

/**
 * When work on the bounds must end.
 *
 * @param run the run
 * @param until its elapsed seconds at which to stop; may be infinite
 * @param needless whether the bounds are no longer wanted
 */
record Limit(Run run, double until, BooleanSupplier needless) {
  double elapsed() {
    return run.elapsed();
  }

  double remaining() {
    return Math.max(0, until - run.elapsed());
  }

  boolean reached() {
    return run.elapsed() >= until || run.cancelled() || needless.getAsBoolean();
  }
}
