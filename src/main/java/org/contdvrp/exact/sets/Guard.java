package org.contdvrp.exact.sets;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Ends the work, however deep it is, when the run stops or the tables outgrow their memory. */
final class Guard {
  private static final int STEPS_PER_POLL = 1 << 12;

  private final BooleanSupplier stopped;
  private long freeBytes;
  private int steps;

  /** Unwinds to the top, where the bounds so far stand. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final boolean outOfMemory;

    Halt(boolean outOfMemory) {
      super(null, null, false, false);
      this.outOfMemory = outOfMemory;
    }

    boolean outOfMemory() {
      return outOfMemory;
    }
  }

  Guard(BooleanSupplier stopped, long bytes) {
    this.stopped = stopped;
    freeBytes = bytes;
  }

  /** Counts a short step, and polls now and then. */
  void step() {
    if (++steps % STEPS_PER_POLL == 0) {
      poll();
    }
  }

  void poll() {
    if (stopped.getAsBoolean()) {
      throw new Halt(false);
    }
  }

  /** Books memory before it is allocated. */
  void reserve(long bytes) {
    if (bytes > freeBytes) {
      throw new Halt(true);
    }
    freeBytes -= bytes;
  }

  void release(long bytes) {
    freeBytes += bytes;
  }

  /** Returns the array, or a longer copy where it has fewer entries than wanted. */
  double[] grown(double[] array, int wanted) {
    return wanted <= array.length
        ? array
        : Arrays.copyOf(array, book(array.length, wanted, Double.BYTES));
  }

  long[] grown(long[] array, int wanted) {
    return wanted <= array.length
        ? array
        : Arrays.copyOf(array, book(array.length, wanted, Long.BYTES));
  }

  int[] grown(int[] array, int wanted) {
    return wanted <= array.length
        ? array
        : Arrays.copyOf(array, book(array.length, wanted, Integer.BYTES));
  }

  /** The old array and the new one are both alive during the copy. */
  private int book(int length, int wanted, long bytesEach) {
    int longer = Math.max(wanted, length + length / 2);
    reserve(longer * bytesEach);
    release(length * bytesEach);
    return longer;
  }
}
