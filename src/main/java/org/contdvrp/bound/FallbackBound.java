package org.contdvrp.bound;

import org.contdvrp.run.Run;
import org.contdvrp.run.SideJob;

/**
 * The work of {@link LowerBounds} beside a proof that drags on, so that an unfinished run has its
 * bound too. A proof that ends in good time pays nothing for it.
 *
 * @param from the run's elapsed seconds at which it begins
 */
public record FallbackBound(double from) implements SideJob {
  private static final double MOST_SHARE = 0.5;

  /** A proof that is ahead and within 1% of the plan gives up a tenth of its time. */
  private static final double SHARE_PER_GAP = 10;

  /** Returns one that begins after a quarter of the time limit, or after 10 s. */
  public static FallbackBound early(Run run) {
    return new FallbackBound(Math.min(run.settings().timeLimit() / 4, 10));
  }

  /** Returns one for the last third of the time limit, or the last minute. */
  public static FallbackBound late(Run run) {
    double limit = run.settings().timeLimit();
    return new FallbackBound(limit - Math.min(limit / 3, 60));
  }

  @Override
  public double share(Run aside) {
    if (aside.elapsed() < from || aside.closed()) {
      return 0;
    }
    double gap = 1 - aside.lowerBound() / aside.upperBound();
    return aside.holdsBound() ? MOST_SHARE : Math.min(MOST_SHARE, SHARE_PER_GAP * gap);
  }

  @Override
  public void work(Run aside) {
    LowerBounds.raise(aside, aside.remaining());
  }
}
