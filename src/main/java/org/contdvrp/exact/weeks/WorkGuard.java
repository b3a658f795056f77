package org.contdvrp.exact.weeks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;
import org.jspecify.annotations.Nullable;

/** Ends the work, however deep it is, when the run stops or the tables outgrow their memory. */
public final class WorkGuard {
  /** The most that the tables may take. It leaves room within 8 GB for garbage and the solver. */
  public static final long MOST_BYTES = Math.min(3L << 30, Runtime.getRuntime().maxMemory() / 2);

  private static final int STEPS_PER_POLL = 1 << 12;

  private final BooleanSupplier stopped;
  private final AtomicLong freeBytes;
  private int steps;

  /** Unwinds to the top, where the bounds so far stand. */
  public static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final boolean outOfMemory;

    public Halt(boolean outOfMemory) {
      super(null, null, false, false);
      this.outOfMemory = outOfMemory;
    }

    public boolean outOfMemory() {
      return outOfMemory;
    }
  }

  public WorkGuard(BooleanSupplier stopped, long bytes) {
    this(stopped, new AtomicLong(bytes));
  }

  private WorkGuard(BooleanSupplier stopped, AtomicLong freeBytes) {
    this.stopped = stopped;
    this.freeBytes = freeBytes;
  }

  /** Builds a table for each day on the run's threads. Each has its own guard on this memory. */
  <T> List<T> eachDay(Run run, BiFunction<Integer, WorkGuard, T> build) {
    int days = run.problem().days();
    AtomicReferenceArray<T> tables = new AtomicReferenceArray<>(days);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Halt> halted = new AtomicReference<>();
    BooleanSupplier over = () -> halted.get() != null || stopped.getAsBoolean();
    Workers.run(
        run,
        Math.min(days, run.settings().threads()),
        worker -> {
          try {
            for (int day = next.getAndIncrement(); day < days; day = next.getAndIncrement()) {
              tables.set(day, build.apply(day, new WorkGuard(over, freeBytes)));
            }
          } catch (Halt halt) {
            halted.compareAndSet(null, halt);
          } catch (OutOfMemoryError full) {
            halted.compareAndSet(null, new Halt(true));
          }
        });
    Halt halt = halted.get();
    if (halt != null) {
      throw halt;
    }
    return IntStream.range(0, days).mapToObj(tables::get).toList();
  }

  /** Counts a short step, and polls now and then. */
  public void step() {
    if (++steps % STEPS_PER_POLL == 0) {
      poll();
    }
  }

  public void poll() {
    if (stopped.getAsBoolean()) {
      throw new Halt(false);
    }
  }

  /** Books memory before it is allocated. */
  void reserve(long bytes) {
    if (freeBytes.addAndGet(-bytes) < 0) {
      throw new Halt(true);
    }
  }

  void release(long bytes) {
    freeBytes.addAndGet(bytes);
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
