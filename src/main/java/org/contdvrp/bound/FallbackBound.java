package org.contdvrp.bound;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;

/**
 * Makes sure that an exact run which does not finish ends with the bound of {@link LowerBounds} at
 * least. A proof that ends in good time pays nothing for it.
 */
public final class FallbackBound {
  private static final double SHARE_OF_TIME = 1.0 / 3;
  private static final double MOST_SECONDS = 60;

  private FallbackBound() {}

  /**
   * Runs a proof, and returns why it ended. One more thread works on the bounds in the last part of
   * the time limit; where the proof gives up earlier, all threads do so then.
   */
  public static StoppedBy around(Run run, Supplier<StoppedBy> proof) {
    AtomicReference<StoppedBy> ending = new AtomicReference<>(StoppedBy.TIME_LIMIT);
    CountDownLatch ended = new CountDownLatch(1);
    Workers.run(
        run,
        2,
        worker -> {
          if (worker == 0) {
            try {
              ending.set(proof.get());
            } finally {
              ended.countDown();
            }
          } else if (!endsInGoodTime(run, ended)) {
            BoundDeadline deadline =
                new BoundDeadline(run, run.settings().timeLimit(), () -> ended.getCount() == 0);
            new LowerBounds(deadline, 1).raise(LowerBounds.COVERAGE, LowerBounds.MOST_LABELS);
          }
        });
    if (!run.closed()) {
      LowerBounds.raise(run, MOST_SECONDS);
    }
    return Objects.requireNonNull(ending.get());
  }

  private static boolean endsInGoodTime(Run run, CountDownLatch ended) {
    double seconds = run.remaining() - Math.min(MOST_SECONDS, SHARE_OF_TIME * run.remaining());
    try {
      return ended.await((long) (1000 * seconds), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
