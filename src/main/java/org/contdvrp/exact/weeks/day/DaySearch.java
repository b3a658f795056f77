package org.contdvrp.exact.weeks.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The orders of one day's stops, within the {@link StartLimits} as they stand at each call. */
public interface DaySearch {
  /**
   * Returns the cheapest order below a limit, if there is one.
   *
   * @param floor a cost that no order beats, so that one of this cost ends the search
   * @param except orders to pass over
   */
  @Nullable TimedOrder cheapest(double floor, double limit, List<TimedOrder> except);

  /** Returns a known order at its best times, or null where it has none. */
  @Nullable TimedOrder retime(TimedOrder order);
}
