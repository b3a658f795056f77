package org.contdvrp.exact.weeks.trips;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Rules;

/**
 * Bounds on a day of several trips, for every subset of its stops: the cost of the cheapest split
 * into trips, each at its own best time, and how late the first of them can start.
 */
final class TripSplits {
  private static final int MOST_STOPS = 26;

  /** Counting trips takes a pass for each; beyond this many their number is free. */
  private static final int MOST_COUNTED = 3;

  private final WorkGuard guard;

  /** The set that each bit of a subset stands for. */
  private final long[] stops;

  private final double[] lastLoadings;
  private final double[] costs;
  private final double[] wholeDays;

  TripSplits(WaysHome ways, boolean byClock, WorkGuard guard) {
    this.guard = guard;
    stops = new long[Long.bitCount(ways.members.due(ways.day))];
    if (stops.length > MOST_STOPS) {
      throw new WorkGuard.Halt(true);
    }
    long rest = ways.members.due(ways.day);
    for (int bit = 0; rest != 0; rest &= rest - 1) {
      stops[bit++] = Long.lowestOneBit(rest);
    }
    double[] trips = table(Double.POSITIVE_INFINITY);
    double[] durations = table(0);
    double[] lastAlone = table(Double.NEGATIVE_INFINITY);
    for (int number = 1; number < ways.size(); number++) {
      if (ways.cost(number) < Double.POSITIVE_INFINITY) {
        int subset = subset(ways.set(number));
        trips[subset] = ways.cost(number);
        durations[subset] = ways.duration(number);
        lastAlone[subset] = ways.lastLoading(number);
      }
    }
    lastLoadings = table(Double.NEGATIVE_INFINITY);
    lastLoadings[0] = ways.dayEnd + TourCosts.ROUNDING;
    Rules rules = ways.timing.problem.rules();
    for (int subset = 1; subset < trips.length; subset++) {
      guard.step();
      long set = set(subset);
      double busy = ways.service(set) + ways.loading(set);
      if (ways.members.load(ways.day, set) / rules.maxTrips() <= rules.capacity() + Rules.TOLERANCE
          && busy <= Math.min(ways.dayEnd, rules.maxDuration()) + 2 * Rules.TOLERANCE) {
        lastLoadings[subset] = lastStart(subset, lastAlone, durations);
      }
    }
    costs = table(0);
    System.arraycopy(trips, 1, costs, 1, trips.length - 1);
    boolean counted = rules.maxTrips() <= MOST_COUNTED;
    for (int pass = 1; pass < (counted ? rules.maxTrips() : 2); pass++) {
      for (int step = 1; step < trips.length; step++) {
        // Going down, a pass reads only the last one's results, and so adds just one trip.
        split(counted ? trips.length - step : step, trips);
      }
    }
    boolean tied = byClock && !ways.timing.problem.flexible();
    wholeDays = tied ? fromTimeZero(ways, counted ? rules.maxTrips() : 1, counted) : costs;
    guard.release(3L * Double.BYTES * trips.length);
  }

  /** Returns a cost that no trips through some stops beat; infinite only where there are none. */
  double cost(long set) {
    return costs[subset(set)];
  }

  /** As {@link #cost}, where no other trip comes before them. */
  double wholeDay(long set) {
    return wholeDays[subset(set)];
  }

  /** Returns a time after which it is too late to start loading for some stops. */
  double lastLoading(long set) {
    return lastLoadings[subset(set)];
  }

  /** Returns the sets that have a finite {@link #wholeDay}, rising. */
  long[] sets() {
    return IntStream.range(0, costs.length)
        .filter(subset -> Double.isFinite(wholeDays[subset]))
        .mapToLong(this::set)
        .toArray();
  }

  /**
   * Where each trip leaves as soon as it can and all of its time is paid, a day's cost tells when
   * it ends, and so when a further trip would leave. The cheapest day is then the best to go on
   * from.
   */
  private double[] fromTimeZero(WaysHome ways, int passes, boolean counted) {
    double[] paid = table(Double.POSITIVE_INFINITY);
    double[] services = table(0);
    int[] numbers = guard.grown(new int[0], paid.length);
    for (int number = 1; number < ways.size(); number++) {
      numbers[subset(ways.set(number))] = Double.isFinite(ways.cost(number)) ? number : 0;
    }
    Arrays.setAll(services, subset -> ways.service(set(subset)));
    double share = ways.timing.problem.rules().loadingShare();
    paid[0] = 0;
    for (int pass = 0; pass < passes; pass++) {
      for (int step = 1; step < paid.length; step++) {
        int subset = counted ? paid.length - step : step;
        int last = Double.isFinite(costs[subset]) ? subset : 0;
        for (; last != 0; last = (last - 1) & subset) {
          guard.step();
          double before = paid[subset ^ last];
          if (numbers[last] != 0 && before + ways.cost(numbers[last]) < paid[subset]) {
            double leave = before + services[subset ^ last] + share * services[subset];
            paid[subset] = Math.min(paid[subset], before + ways.cost(numbers[last], leave));
          }
        }
      }
    }
    Arrays.setAll(paid, subset -> Math.max(costs[subset], paid[subset]));
    guard.release((long) (Double.BYTES + Integer.BYTES) * paid.length);
    return paid;
  }

  private double lastStart(int subset, double[] lastAlone, double[] durations) {
    double last = Double.NEGATIVE_INFINITY;
    for (int first = subset; first != 0; first = (first - 1) & subset) {
      guard.step();
      if (lastAlone[first] > last) {
        double inTurn = lastLoadings[subset ^ first] - durations[first];
        last = Math.max(last, Math.min(lastAlone[first], inTurn));
      }
    }
    return last;
  }

  private void split(int subset, double[] trips) {
    if (lastLoadings[subset] < -TourCosts.ROUNDING) {
      costs[subset] = Double.POSITIVE_INFINITY;
      return;
    }
    int others = subset ^ Integer.highestOneBit(subset);
    double best = costs[subset];
    for (int rest = others; rest != 0; rest = (rest - 1) & others) {
      guard.step();
      double split = trips[subset ^ rest] + costs[rest];
      best = split < best ? split : best;
    }
    costs[subset] = best;
  }

  private double[] table(double value) {
    double[] table = guard.grown(new double[0], 1 << stops.length);
    Arrays.fill(table, value);
    return table;
  }

  private int subset(long set) {
    int subset = 0;
    for (int bit = 0; bit < stops.length; bit++) {
      subset |= (set & stops[bit]) == 0 ? 0 : 1 << bit;
    }
    return subset;
  }

  private long set(int subset) {
    long set = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      set |= stops[Integer.numberOfTrailingZeros(rest)];
    }
    return set;
  }
}
