package org.contdvrp.diagnosis.clash;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What some work may use: steps, each about the timing of one visit, and time. */
public final class Effort {
  private final @Nullable Effort whole;
  private final BooleanSupplier cancelled;
  private final double deadline;
  private long steps;

  private Effort(@Nullable Effort whole, long steps, double deadline, BooleanSupplier cancelled) {
    this.whole = whole;
    this.steps = steps;
    this.deadline = deadline;
    this.cancelled = cancelled;
  }

  /** Starts the clock. */
  public Effort(long steps, double seconds, BooleanSupplier cancelled) {
    this(null, steps, now() + seconds, cancelled);
  }

  /** Returns a share of what is left. Its steps count here too. */
  public Effort share(double share) {
    return new Effort(this, (long) (share * steps), now() + share * seconds(), cancelled);
  }

  /** Returns a part of at most so many steps. */
  public Effort atMost(long most) {
    return new Effort(this, Math.min(most, steps), deadline, cancelled);
  }

  /** Returns a new allowance that only the same cancellation cuts short. */
  Effort extra(long extraSteps, double seconds) {
    return new Effort(extraSteps, seconds, cancelled);
  }

  void spend(long used) {
    steps -= used;
    if (whole != null) {
      whole.spend(used);
    }
  }

  /** Returns whether to stop. */
  public boolean spent() {
    return steps <= 0 || seconds() == 0 || cancelled.getAsBoolean();
  }

  /** Returns the time left. */
  public double seconds() {
    return Math.max(0, deadline - now());
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }
}
