package org.contdvrp.model;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run. The same seed, threads and iterations give the same plan, if time does not run out.
 *
 * @param timeLimit wall-clock seconds, warm start included; infinite for none
 * @param iterations the most heuristic iterations per thread
 * @param seed the seed of all random choices
 * @param threads how many threads work
 * @param algorithm the heuristic; null for the default of the job
 * @param initialPlan a plan to start from, if any
 * @param keepDrivers whether customers keep their driver of the initial plan, where they can
 * @param keepTimes whether customers stay within the spread of their time in it, where they can
 * @param formulation the exact model; null to choose by size
 * @param solver the exact back end
 * @param warmStart whether an exact run with no initial plan starts from the heuristic's
 * @param onProgress told of improvements, from any of the run's threads but one call at a time
 * @param cancelled polled often, from any thread; once true, the run ends with its best plan
 */
public record Settings(
    double timeLimit,
    long iterations,
    long seed,
    int threads,
    @Nullable Algorithm algorithm,
    @Nullable Plan initialPlan,
    boolean keepDrivers,
    boolean keepTimes,
    @Nullable Formulation formulation,
    Solver solver,
    boolean warmStart,
    Consumer<Progress> onProgress,
    BooleanSupplier cancelled) {
  private static final int MAX_THREADS = 256;

  /** Checks the values. */
  public Settings {
    Require.limit(timeLimit, "the time limit");
    Require.that(iterations >= 0, "the iterations must be 0 or more");
    Require.that(threads >= 1 && threads <= MAX_THREADS, "use 1 to " + MAX_THREADS + " threads");
    Require.that(
        initialPlan != null || !(keepDrivers || keepTimes),
        "keeping drivers or times needs an initial plan");
  }

  /** Starts from 10 seconds, seed 1 and all processors. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings. */
  public Builder toBuilder() {
    return builder()
        .timeLimit(timeLimit)
        .iterations(iterations)
        .seed(seed)
        .threads(threads)
        .algorithm(algorithm)
        .initialPlan(initialPlan)
        .keepDrivers(keepDrivers)
        .keepTimes(keepTimes)
        .formulation(formulation)
        .solver(solver)
        .warmStart(warmStart)
        .onProgress(onProgress)
        .cancelled(cancelled);
  }

  /** Collects settings one by one. */
  public static final class Builder {
    private double timeLimit = 10;
    private long iterations = Long.MAX_VALUE;
    private long seed = 1;
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private @Nullable Algorithm algorithm;
    private @Nullable Plan initialPlan;
    private boolean keepDrivers;
    private boolean keepTimes;
    private @Nullable Formulation formulation;
    private Solver solver = Solver.CPSAT;
    private boolean warmStart = true;
    private Consumer<Progress> onProgress = progress -> {};
    private BooleanSupplier cancelled = () -> false;

    private Builder() {}

    /** Sets {@link Settings#timeLimit()}. */
    public Builder timeLimit(double value) {
      timeLimit = value;
      return this;
    }

    /** Sets {@link Settings#iterations()}. */
    public Builder iterations(long value) {
      iterations = value;
      return this;
    }

    /** Sets {@link Settings#seed()}. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets {@link Settings#threads()}. */
    public Builder threads(int value) {
      threads = value;
      return this;
    }

    /** Sets {@link Settings#algorithm()}. */
    public Builder algorithm(@Nullable Algorithm value) {
      algorithm = value;
      return this;
    }

    /** Sets {@link Settings#initialPlan()}. */
    public Builder initialPlan(@Nullable Plan value) {
      initialPlan = value;
      return this;
    }

    /** Sets {@link Settings#keepDrivers()}. */
    public Builder keepDrivers(boolean value) {
      keepDrivers = value;
      return this;
    }

    /** Sets {@link Settings#keepTimes()}. */
    public Builder keepTimes(boolean value) {
      keepTimes = value;
      return this;
    }

    /** Sets {@link Settings#formulation()}. */
    public Builder formulation(@Nullable Formulation value) {
      formulation = value;
      return this;
    }

    /** Sets {@link Settings#solver()}. */
    public Builder solver(Solver value) {
      solver = value;
      return this;
    }

    /** Sets {@link Settings#warmStart()}. */
    public Builder warmStart(boolean value) {
      warmStart = value;
      return this;
    }

    /** Sets {@link Settings#onProgress()}. */
    public Builder onProgress(Consumer<Progress> value) {
      onProgress = value;
      return this;
    }

    /** Sets {@link Settings#cancelled()}. */
    public Builder cancelled(BooleanSupplier value) {
      cancelled = value;
      return this;
    }

    /** Returns the settings. */
    public Settings build() {
      return new Settings(
          timeLimit,
          iterations,
          seed,
          threads,
          algorithm,
          initialPlan,
          keepDrivers,
          keepTimes,
          formulation,
          solver,
          warmStart,
          onProgress,
          cancelled);
    }
  }
}
