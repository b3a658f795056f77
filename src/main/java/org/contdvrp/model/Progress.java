package org.contdvrp.model;

import org.jspecify.annotations.Nullable;

/**
 * How far a run has got. Only the library makes one.
 *
 * @param seconds wall-clock time since it started
 * @param phase what is running, for people; the wording may change
 * @param objective the best feasible value so far, if any
 * @param lowerBound the best proven bound so far, if any
 */
public record Progress(
    double seconds, String phase, @Nullable Double objective, @Nullable Double lowerBound) {
  /** Returns (objective - lowerBound) / objective; null unless both are known. */
  public @Nullable Double gap() {
    if (objective == null || lowerBound == null) {
      return null;
    }
    return objective > lowerBound ? (objective - lowerBound) / objective : 0.0;
  }
}
