package org.contdvrp.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/**
 * Keeps a run's main work and its side jobs within the threads that the user gave. One side job at
 * a time has a short turn, and meanwhile those of the main work's threads wait that would be too
 * many. All waiting happens in {@link Run#cancelled}, which every method polls.
 */
final class Turns {
  /** Long beside the time between two polls, for which a thread may overstay. */
  private static final long TURN_NANOS = 100_000_000;

  private static final long NAP_NANOS = 2_000_000;
  private static final long POLL_MILLIS = 5;

  /** The part of the time in which some side job may have a turn, so that no thread starves. */
  private static final double MOST_IN_TURNS = 0.8;

  /** Held by a side job while it hands in a plan. */
  final Object sidePlans = new Object();

  /** The main work's threads that are neither waiting nor done. */
  private final AtomicInteger working = new AtomicInteger(1);

  private volatile long turnEnds = System.nanoTime();
  private volatile int spare = Integer.MAX_VALUE;
  private long nextTurn = turnEnds;

  /** Counts threads that join the main work, or with a negative number leave it. */
  void count(int threads) {
    working.addAndGet(threads);
  }

  /** Lets a thread of the main work wait out a side job's turn, if there is no room for it. */
  void giveWay(Run main) {
    if (working.get() <= spare) {
      return;
    }
    long end = turnEnds;
    if (System.nanoTime() - end < 0) {
      working.decrementAndGet();
      while (working.get() >= spare
          && System.nanoTime() - end < 0
          && !Thread.currentThread().isInterrupted()
          && !over(main)) {
        LockSupport.parkNanos(NAP_NANOS);
      }
      working.incrementAndGet();
    }
  }

  private static boolean over(Run main) {
    return main.ended() || main.remaining() == 0 || main.closed();
  }

  /** A side job's claim to turns. */
  final class Taker {
    private final Run main;
    private final int threads;
    private final DoubleSupplier share;
    private final CountDownLatch dismissal = new CountDownLatch(1);
    private volatile long ends = System.nanoTime();

    /** The share is that of all threads' time which the job should have now. */
    Taker(Run main, int threads, DoubleSupplier share) {
      this.main = main;
      this.threads = threads;
      this.share = share;
    }

    void dismiss() {
      dismissal.countDown();
    }

    boolean dismissed() {
      return dismissal.getCount() == 0;
    }

    /** Returns in a turn of this job, or once the job should end. */
    void awaitTurn() {
      try {
        while (System.nanoTime() - ends >= 0 && !dismissed() && !claim(share.getAsDouble())) {
          if (over(main)) {
            dismiss();
          }
          if (dismissal.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            return;
          }
        }
      } catch (InterruptedException e) {
        dismiss();
        Thread.currentThread().interrupt();
      }
    }

    private boolean claim(double ofAllThreads) {
      int all = main.settings().threads();
      double ofTime = ofAllThreads * all / threads;
      synchronized (Turns.this) {
        long now = System.nanoTime();
        if (now - nextTurn >= 0 && ofTime * (now - ends + TURN_NANOS) >= TURN_NANOS) {
          ends = now + TURN_NANOS;
          nextTurn = now + (long) (TURN_NANOS / MOST_IN_TURNS);
          spare = all - threads;
          turnEnds = ends;
        }
        return now - ends < 0;
      }
    }
  }
}
