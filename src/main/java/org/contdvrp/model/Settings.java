package org.contdvrp.model;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to run. The same seed, threads and iterations give the same plan, if time does not run out.
 * Immutable, and made by a {@link #builder()}. A method ignores the settings that it has no use
 * for.
 */
public final class Settings {
  private static final int MAX_THREADS = 256;

  private final double timeLimit;
  private final long iterations;
  private final long seed;
  private final int threads;
  private final @Nullable Algorithm algorithm;
  private final @Nullable Plan initialPlan;
  private final boolean keepDrivers;
  private final boolean keepTimes;
  private final @Nullable Formulation formulation;
  private final Solver solver;
  private final boolean warmStart;
  private final boolean diagnose;
  private final Consumer<Progress> onProgress;
  private final BooleanSupplier cancelled;

  private Settings(Builder builder) {
    timeLimit = builder.timeLimit;
    iterations = builder.iterations;
    seed = builder.seed;
    threads = builder.threads;
    algorithm = builder.algorithm;
    initialPlan = builder.initialPlan;
    keepDrivers = builder.keepDrivers;
    keepTimes = builder.keepTimes;
    formulation = builder.formulation;
    solver = Objects.requireNonNull(builder.solver, "solver");
    warmStart = builder.warmStart;
    diagnose = builder.diagnose;
    onProgress = Objects.requireNonNull(builder.onProgress, "onProgress");
    cancelled = Objects.requireNonNull(builder.cancelled, "cancelled");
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
        .diagnose(diagnose)
        .onProgress(onProgress)
        .cancelled(cancelled);
  }

  /** Returns the wall-clock seconds of a call, warm start included; infinite for no limit. */
  public double timeLimit() {
    return timeLimit;
  }

  /** Returns the most heuristic iterations per thread. The time limit holds beside them. */
  public long iterations() {
    return iterations;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Returns how many threads work, from 1 to 256. */
  public int threads() {
    return threads;
  }

  /**
   * Returns the heuristic, which also makes a proof's warm start; null to let the library choose.
   */
  public @Nullable Algorithm algorithm() {
    return algorithm;
  }

  /** Returns a plan to start from, if any. The hybrid search repairs one that breaks rules. */
  public @Nullable Plan initialPlan() {
    return initialPlan;
  }

  /** Returns whether customers keep their driver of the initial plan, where they can. */
  public boolean keepDrivers() {
    return keepDrivers;
  }

  /**
   * Returns whether customers stay within the spread of their time in the initial plan, where they
   * can.
   */
  public boolean keepTimes() {
    return keepTimes;
  }

  /** Returns a proof's model; null to let the library choose. */
  public @Nullable Formulation formulation() {
    return formulation;
  }

  /** Returns a proof's back end; CP-SAT by default. */
  public Solver solver() {
    return solver;
  }

  /**
   * Returns whether a proof with no feasible initial plan first runs the heuristic, as it does by
   * default.
   */
  public boolean warmStart() {
    return warmStart;
  }

  /**
   * Returns whether a run with no plan goes on to a {@link Diagnosis}, as it does by default. That
   * takes up to 10 seconds, and may pass the time limit by a tenth, or by 3 seconds if that is
   * more.
   */
  public boolean diagnose() {
    return diagnose;
  }

  /**
   * Returns who hears of each new phase, plan and bound: from any of the run's threads, but one
   * call at a time. The run waits for it, so it should be quick.
   */
  public Consumer<Progress> onProgress() {
    return onProgress;
  }

  /**
   * Returns what the run polls, often and from any thread. Once it is true, or the calling thread
   * is interrupted, the run ends with its best plan.
   */
  public BooleanSupplier cancelled() {
    return cancelled;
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
    private boolean diagnose = true;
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

    /** Sets {@link Settings#diagnose()}. */
    public Builder diagnose(boolean value) {
      diagnose = value;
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

    /**
     * Returns the settings.
     *
     * @throws InputException where a value is out of range
     */
    public Settings build() {
      return new Settings(this);
    }
  }
}
