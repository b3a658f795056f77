package org.contdvrp.exact.weeks.trips;

import java.util.stream.DoubleStream;
import org.contdvrp.problem.CostModel;
import org.contdvrp.timing.Timing;

/**
 * One arc as a function of the start at its beginning: the start at its end, and what the driving
 * and the waiting cost. Both are linear between the points. An arc that is never in time has none.
 */
final class ArcCurve {
  /** How many units in the last place a bend's time may be off. */
  private static final double NUDGE = 8;

  private static final double STEEP = 20;

  final double[] times;
  final double[] starts;
  final double[] costs;
  final double leastCost;

  /** The least time from start to start. */
  final double leastTime;

  /** Covers the starts from {@code first} to {@code last} that get there by {@code closes}. */
  ArcCurve(Timing timing, int day, int from, int to, double first, double last, double closes) {
    double service = timing.service[day][from];
    double opens = timing.opens[day][to];
    boolean usable =
        from != to
            && first <= last
            && Double.isFinite(timing.distance(from, to))
            && timing.nextStart(day, from, to, first) <= closes;
    DoubleStream.Builder bends = DoubleStream.builder();
    double end =
        usable ? Math.max(first, Math.min(last, timing.previousStart(day, from, to, closes))) : 0;
    if (usable) {
      bends.add(first).add(end).add(timing.previousStart(day, from, to, opens));
      for (double change : timing.problem.travel().speedChanges(day, from, to)) {
        for (double bend :
            new double[] {change - service, timing.previousStart(day, from, to, change)}) {
          double nudge = NUDGE * Math.ulp(Math.max(change, Math.abs(bend)));
          double rise =
              timing.nextStart(day, from, to, bend + nudge)
                  - timing.nextStart(day, from, to, bend - nudge);
          // A point that rounding put on a steep side would tilt the whole line on the other.
          if (rise > STEEP * nudge) {
            bends.add(bend - nudge).add(bend + nudge);
          } else {
            bends.add(bend);
          }
        }
      }
    }
    times = bends.build().filter(time -> time >= first && time <= end).sorted().toArray();
    starts = new double[times.length];
    costs = new double[times.length];
    CostModel rates = timing.problem.driver().costs();
    double cheapest = Double.POSITIVE_INFINITY;
    double quickest = Double.POSITIVE_INFINITY;
    for (int point = 0; point < times.length; point++) {
      double leave = times[point] + service;
      double arrival = timing.arrival(day, from, to, leave);
      double start = timing.start(day, to, arrival);
      starts[point] = point == 0 ? start : Math.max(start, starts[point - 1]);
      costs[point] = rates.of(arrival - leave, start - arrival, timing.distance(from, to));
      cheapest = Math.min(cheapest, costs[point]);
      quickest = Math.min(quickest, start - times[point]);
    }
    leastCost = cheapest;
    leastTime = quickest;
  }
}
