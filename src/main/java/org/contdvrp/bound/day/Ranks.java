package org.contdvrp.bound.day;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts indices. */
public final class Ranks {
  private Ranks() {}

  /** Returns the indices by rising key, and ties in their given order. */
  public static int[] rising(IntStream indices, IntToDoubleFunction key) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
