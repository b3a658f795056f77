package org.contdvrp.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended. Only the library makes one.
 *
 * @param status what is known about the instance
 * @param stoppedBy why the run ended
 * @param schedule the best plan, which has passed the checker; null where none was found
 * @param lowerBound no plan has a lower objective; null where nothing was proved
 * @param seconds wall-clock time
 * @param iterations heuristic iterations, over all threads
 * @param warmStart what a proof started from, if anything
 * @param history the improvements of plan and bound, oldest first
 * @param notes what a user should know, such as why there is no plan; the wording may change
 * @param diagnosis why there is no plan, and what would give one; null where there is a plan, or
 *     none was looked for
 */
public record Result(
    Status status,
    StoppedBy stoppedBy,
    @Nullable Schedule schedule,
    @Nullable Double lowerBound,
    double seconds,
    long iterations,
    @Nullable WarmStart warmStart,
    List<Progress> history,
    List<String> notes,
    @Nullable Diagnosis diagnosis) {
  /** Copies the lists. */
  public Result {
    history = List.copyOf(history);
    notes = List.copyOf(notes);
  }

  /** A result with no diagnosis. */
  public Result(
      Status status,
      StoppedBy stoppedBy,
      @Nullable Schedule schedule,
      @Nullable Double lowerBound,
      double seconds,
      long iterations,
      @Nullable WarmStart warmStart,
      List<Progress> history,
      List<String> notes) {
    this(
        status,
        stoppedBy,
        schedule,
        lowerBound,
        seconds,
        iterations,
        warmStart,
        history,
        notes,
        null);
  }

  /** Returns the diagnosis' least broken plan, which breaks rules; null where there is none. */
  public @Nullable Schedule brokenPlan() {
    return diagnosis == null ? null : diagnosis.brokenPlan();
  }

  /** Returns (objective - lowerBound) / objective; null unless both are known. */
  public @Nullable Double gap() {
    return new Progress(seconds, "", schedule == null ? null : schedule.objective(), lowerBound)
        .gap();
  }

  /** What is known about an instance. */
  public enum Status {
    /** The plan is proved best, to a relative gap of 1e-6. */
    OPTIMAL,
    /** The plan obeys every rule. */
    FEASIBLE,
    /** It is proved that no plan exists. */
    INFEASIBLE,
    /** No plan was found, and none is ruled out. */
    UNKNOWN
  }

  /** Why a run ended. */
  public enum StoppedBy {
    /** Nothing was left to do. */
    COMPLETED,
    /** Time ran out. */
    TIME_LIMIT,
    /** The iterations ran out. */
    ITERATION_LIMIT,
    /** Going on would have taken too much memory. */
    MEMORY_LIMIT,
    /** The caller cancelled, or its thread was interrupted. */
    INTERRUPTED
  }

  /**
   * The first plan of a proof. Only the library makes one.
   *
   * @param source the heuristic's name, or {@code plan}
   * @param objective the value of its plan
   * @param seconds the time that it took
   * @param accepted whether the solver took it as its first solution
   */
  public record WarmStart(String source, double objective, double seconds, boolean accepted) {}
}
