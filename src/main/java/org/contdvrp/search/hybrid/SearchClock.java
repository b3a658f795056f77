package org.contdvrp.search.hybrid;

import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;

/** How much of a budget the search has spent. Only the coordinating thread moves it on. */
final class SearchClock {
  /**
   * Threads that share code slow each other badly until the JVM has compiled it, and take the
   * compiler's core, so a run against the clock makes its first iterations on one.
   */
  private static final long WARM_UP = 30_000;

  private final Run run;
  private final Budget budget;
  private final double from;
  private long done;

  SearchClock(Run run, Budget budget) {
    this.run = run;
    this.budget = budget;
    from = run.elapsed();
  }

  /** Counts iterations that each thread has made. */
  void advance(long iterations) {
    done += iterations;
  }

  long done() {
    return done;
  }

  long iterationsLeft() {
    return budget.iterations() - done;
  }

  double secondsLeft() {
    return budget.until() - run.elapsed();
  }

  boolean outOfTime() {
    return secondsLeft() <= 0 || run.cancelled();
  }

  boolean over() {
    return iterationsLeft() <= 0 || outOfTime();
  }

  /** Returns whether iterations set the pace, so that the run must repeat exactly. */
  boolean counted() {
    return budget.iterations() != Long.MAX_VALUE;
  }

  /** Returns how many threads should work now. */
  int threads() {
    return counted() || done >= WARM_UP ? run.settings().threads() : 1;
  }

  long stall() {
    return budget.stall();
  }

  /** Returns the iterations that each thread can still expect to make; may be infinite. */
  double expectedIterations() {
    if (counted()) {
      return iterationsLeft();
    }
    return done == 0 ? Double.POSITIVE_INFINITY : secondsLeft() * done / (run.elapsed() - from);
  }

  /** Returns how far the clock has moved from {@code start} towards {@code end}, from 0 to 1. */
  double share(double start, double end) {
    double share = end > start ? (run.elapsed() - start) / (end - start) : 1;
    // A counted run follows the clock only once it is clear that time will run out first.
    return Math.max(0, Math.min(1, counted() ? 2 * share - 1 : share));
  }
}
