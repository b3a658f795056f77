package org.contdvrp.bound.day;

/** A lower bound on one day's cost that is worked out in steps, by one thread at a time. */
public interface DayBound extends AutoCloseable {
  /** Does a little work, and returns whether more could raise the bound. */
  boolean step();

  /** Returns a cost that the day never beats, leaving out serving and loading. */
  double bound();

  /** Returns whether it ended for lack of memory. */
  default boolean outOfMemory() {
    return false;
  }

  @Override
  default void close() {}
}
