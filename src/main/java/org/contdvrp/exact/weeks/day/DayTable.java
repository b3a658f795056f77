package org.contdvrp.exact.weeks.day;

/** What one driver's day costs at least for each set of stops, with the spread left aside. */
public interface DayTable {
  /** Returns a cost that no day of a set's stops beats; infinite only where they have none. */
  double cost(long set);

  /** Returns the sets of stops that have a finite cost, rising from the empty one. */
  long[] tours();

  /** Returns a search for one thread, on a set that has stops and a finite cost. */
  DaySearch search(long set, StartLimits limits, WorkGuard guard);
}
