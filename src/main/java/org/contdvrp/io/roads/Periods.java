package org.contdvrp.io.roads;

import java.time.LocalTime;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;

/**
 * Values that each hold from a time of day on.
 *
 * @param <T> what holds in a period
 */
final class Periods<T> {
  private final Instance instance;
  private final TreeMap<Double, T> given = new TreeMap<>();

  Periods(Instance instance) {
    this.instance = instance;
  }

  /** Takes a clock time where the instance has a clock, and else a plain number. */
  T add(String from, String what, T value) {
    boolean clock = instance.labels().dayStart() != null;
    if (!clock && from.contains(":")) {
      throw new InputException(
          what + " is a clock time, but the instance has none; set --day-start");
    }
    double start = clock ? Times.clock(from, what) % Times.DAY : Numbers.amount(from, what);
    if (given.putIfAbsent(start, value) != null) {
      throw new InputException(
          what + ", " + Faults.quote(from) + ", comes twice; give each time once");
    }
    if (given.size() > InputLimits.PERIODS) {
      throw new InputException(
          "a day has at most " + InputLimits.PERIODS + " periods; use longer ones");
    }
    return value;
  }

  /** Returns the values by the instance's own times. The first also holds before its start. */
  NavigableMap<Double, T> byStart() {
    LocalTime dayStart = instance.labels().dayStart();
    double zero = dayStart == null ? 0 : Times.minutes(dayStart);
    double end = instance.rules().shiftEnd();
    boolean overnight = dayStart != null && Double.isFinite(end);
    TreeMap<Double, T> periods = new TreeMap<>();
    periods.put(0.0, given.firstEntry().getValue());
    given.forEach(
        (start, value) -> {
          if (start <= zero || !start.equals(given.firstKey())) {
            periods.put(Math.max(0, start - zero), value);
          }
          if (overnight && start - zero + Times.DAY < end) {
            periods.put(start - zero + Times.DAY, value);
          }
        });
    return periods;
  }
}
