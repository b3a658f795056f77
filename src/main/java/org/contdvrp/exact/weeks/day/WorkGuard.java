package org.contdvrp.exact.weeks.day;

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

  /** On a smaller problem, starting a thread takes longer than the jobs that it would do. */
  private static final int VISITS_FOR_THREADS = 16;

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

  /** Does numbered jobs on the run's threads. Each thread has its own guard on this memory. */
  public <T> List<T> each(Run run, int jobs, BiFunction<Integer, WorkGuard, T> job) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(jobs);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Halt> halted = new AtomicReference<>();
    BooleanSupplier over = () -> halted.get() != null || stopped.getAsBoolean();
    Workers.run(
        run,
        Math.min(jobs, run.problem().visits() < VISITS_FOR_THREADS ? 1 : run.settings().threads()),
        worker -> {
          WorkGuard own = new WorkGuard(over, freeBytes);
          try {
            for (int at = next.getAndIncrement(); at < jobs; at = next.getAndIncrement()) {
              own.poll();
              results.set(at, job.apply(at, own));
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
    return IntStream.range(0, jobs).mapToObj(results::get).toList();
  }

  public boolean stopped() {
    return stopped.getAsBoolean();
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
  public void reserve(long bytes) {
    if (freeBytes.addAndGet(-bytes) < 0) {
      throw new Halt(true);
    }
  }

  public void release(long bytes) {
    freeBytes.addAndGet(bytes);
  }

  /** Returns the array, or a longer copy where it has fewer entries than wanted. */
  public double[] grown(double[] array, int wanted) {
    return wanted <= array.length
        ? array
        : Arrays.copyOf(array, book(array.length, wanted, Double.BYTES));
  }

  public long[] grown(long[] array, int wanted) {
    return wanted <= array.length
        ? array
        : Arrays.copyOf(array, book(array.length, wanted, Long.BYTES));
  }

  public int[] grown(int[] array, int wanted) {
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
