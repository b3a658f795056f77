package org.contdvrp.exact.weeks;

import org.contdvrp.model.Rules;
import org.contdvrp.timing.StartRanges;

/**
 * One order of a day's stops, timed as the checker does.
 *
 * @param stops the depot, the stops and the depot again
 * @param starts the start of service at each of them
 * @param cost what the tour costs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record TimedOrder(int[] stops, double[] starts, double cost) {
  int size() {
    return stops.length - 2;
  }

  /** Returns whether it keeps the spread against other days, by the checker's arithmetic. */
  boolean suits(StartRanges others) {
    for (int place = 1; place <= size(); place++) {
      if (others.excessWith(stops[place], starts[place]) > Rules.TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
