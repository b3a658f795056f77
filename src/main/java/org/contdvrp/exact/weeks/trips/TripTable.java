package org.contdvrp.exact.weeks.trips;

import java.util.stream.IntStream;
import org.contdvrp.exact.weeks.day.DaySearch;
import org.contdvrp.exact.weeks.day.DayTable;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.SetIndex;
import org.contdvrp.exact.weeks.day.StartLimits;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/** The table of a day on which trips need not leave at time 0. It holds for every rule. */
public final class TripTable implements DayTable {
  /** Costs are lowered by this share, for floating-point error in the curves. */
  private static final double ROUNDING = 1e-9;

  final WaysHome ways;
  final TourCosts rates;

  /** Null where a driver makes one trip a day. */
  final @Nullable TripSplits splits;

  public TripTable(Members members, TourCosts rates, WorkGuard guard, int day) {
    this.rates = rates;
    ways = new WaysHome(members, rates, guard, day);
    splits =
        TimeLimits.severalTrips(rates.timing.problem)
            ? new TripSplits(ways, rates.byClock(), guard)
            : null;
  }

  @Override
  public double cost(long set) {
    long stops = set & ways.members.due(ways.day);
    if (stops == 0) {
      return 0;
    }
    double driving = splits == null ? trip(stops) : splits.wholeDay(stops);
    return (driving + rates.besides(ways.service(stops))) * (1 - ROUNDING);
  }

  @Override
  public long[] tours() {
    if (splits != null) {
      return splits.sets();
    }
    return IntStream.range(0, ways.size())
        .filter(number -> Double.isFinite(ways.cost(number)))
        .mapToLong(ways::set)
        .sorted()
        .toArray();
  }

  @Override
  public DaySearch search(long set, StartLimits limits, WorkGuard guard) {
    return new TripOrders(this, set & ways.members.due(ways.day), limits, guard);
  }

  /** Returns a cost that no single trip through some stops beats. */
  double trip(long stops) {
    int number = ways.find(stops);
    return number == SetIndex.ABSENT ? Double.POSITIVE_INFINITY : ways.cost(number);
  }
}
