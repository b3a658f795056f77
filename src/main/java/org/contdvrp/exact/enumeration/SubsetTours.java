package org.contdvrp.exact.enumeration;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The least driving cost of one day's tour through each set of customers, with the spread left
 * aside. Bit c - 1 of a set stands for node c, and members that are not due that day are skipped.
 *
 * <p>Leaving later never arrives earlier, so the earliest end of service per subset and last stop
 * decides exactly which sets fit the shift, and what they cost in time from a fixed departure. In
 * every other case the cost is a lower bound. With several trips it is that of the best split into
 * trips.
 */
public final class SubsetTours {
  /** The table for this many customers on one day takes 38 MB while it is built. */
  static final int MOST_STOPS = 18;

  /** The most spans into which flexible departures are cut, and the most subsets of all spans. */
  private static final int MOST_SPANS = 256;

  private static final int MOST_SPAN_SUBSETS = 1 << 18;

  private final Problem problem;
  private final Timing timing;
  private final CostModel rates;
  private final int day;
  private final int[] stops;
  private final double shiftEnd;
  private final double longestTrip;
  private final double[] services;
  private final double[] trips;
  private final double[] firstReturns;
  private final double[] costs;
  private @Nullable CompletionBounds completions;

  SubsetTours(Problem problem, int day, BooleanSupplier stopped) {
    this.problem = problem;
    this.day = day;
    timing = Timing.exact(problem, Rules.TOLERANCE);
    rates = problem.driver().costs();
    stops = problem.dueOn(day);
    shiftEnd = TimeLimits.lastReturn(problem) + Rules.TOLERANCE;
    longestTrip = problem.driver().longestTrip() + Rules.TOLERANCE;
    services = sums(node -> problem.service(day, node));
    trips = new double[1 << stops.length];
    firstReturns = new double[trips.length];
    timeTrips();
    if (Double.isFinite(longestTrip)) {
      dropLongTrips();
    }
    if (problem.hasWindows() && !stopped.getAsBoolean()) {
      raise(trips, subset -> completions().fromDepot(subset, 0));
    } else if (problem.flexible() || TimeLimits.heldAtDepot(problem) || !rates.chargesTime()) {
      HeldKarp.Step step =
          (from, to, cost) -> cost + rates.leastOfArc(problem.travel(), day, from, to);
      HeldKarp prices = new HeldKarp(stops, 0, step);
      raise(trips, subset -> prices.tour(subset, step));
    }
    costs = TimeLimits.severalTrips(problem) ? splitIntoTrips(stopped) : trips;
  }

  int day() {
    return day;
  }

  /** Returns the cost, without service; infinite where no tour fits the vehicle and the shift. */
  public double cost(int set) {
    return costs[subset(set)];
  }

  /** Returns the members of a set that are due, with bit k for the day's k-th stop. */
  int subset(int set) {
    int subset = 0;
    for (int k = 0; k < stops.length; k++) {
      subset |= (set >> (stops[k] - 1) & 1) << k;
    }
    return subset;
  }

  /** Returns a cost that a {@link #subset} never beats in at most some trips. */
  double cost(int subset, int mostTrips) {
    return mostTrips > 1 ? costs[subset] : trips[subset];
  }

  /** Returns a time before which no trip through a {@link #subset} is back. */
  double firstReturn(int subset) {
    return firstReturns[subset];
  }

  double service(int set) {
    return services[subset(set)];
  }

  /** Returns how long the loading for a {@link #subset} takes. */
  double loading(int subset) {
    return problem.rules().loadingShare() * services[subset];
  }

  /** Returns the day's table of ways home, which is built when it is first needed. */
  CompletionBounds completions() {
    if (completions == null) {
      completions = new CompletionBounds(timing, day);
    }
    return completions;
  }

  /** Returns the members of a set that are due on this day. */
  public int[] stops(int set) {
    return Arrays.stream(stops).filter(node -> (set >> (node - 1) & 1) != 0).toArray();
  }

  /** Returns how long a set's tour can last, if it costs at most {@code extra} more. */
  public double longestDuration(int set, double extra) {
    double longest = Math.min(shiftEnd, longestTrip);
    return costsTime() ? Math.min(longest, cost(set) + extra + service(set)) : longest;
  }

  /** Returns the earliest end of service at each of some nodes, after each subset of them. */
  public HeldKarp earliestEnds(int[] nodes, double departure, double deadline) {
    return new HeldKarp(nodes, departure, driving(deadline));
  }

  /**
   * Returns the latest start at each node from which a subset is served by the deadline. Labels are
   * negated, so that the least is the latest.
   */
  public HeldKarp latestStarts(int[] nodes, double deadline) {
    return new HeldKarp(
        nodes,
        -deadline,
        (to, from, label) -> {
          double start = timing.latestStart(day, from, to, -label);
          return start + Rules.TOLERANCE < problem.opens(day, from)
              ? Double.POSITIVE_INFINITY
              : -start;
        });
  }

  private HeldKarp.Step driving(double deadline) {
    return (from, to, time) -> {
      double start = timing.startInTime(day, to, timing.arrival(day, from, to, time));
      double done = start + timing.service[day][to];
      return done <= deadline ? done : Double.POSITIVE_INFINITY;
    };
  }

  /** Returns whether a trip costs all the time that it does not spend on service. */
  private boolean costsTime() {
    return rates.standing() > 0 || (rates.chargesTime() && !problem.hasWindows());
  }

  /** A trip that leaves within a span is back no sooner than one that leaves at its start. */
  private void timeTrips() {
    double[] loads = sums(node -> problem.demand(day, node));
    double last = TimeLimits.lastDeparture(problem, day);
    boolean timeMatters = costsTime() || Double.isFinite(longestTrip);
    boolean varies = problem.hasWindows() || !problem.travel().constant();
    int spans =
        last > 0 && timeMatters && varies
            ? Math.min(MOST_SPANS, MOST_SPAN_SUBSETS >> stops.length)
            : 1;
    Arrays.fill(trips, 1, trips.length, Double.POSITIVE_INFINITY);
    HeldKarp.Step step = driving(shiftEnd);
    for (int span = 0; span < spans; span++) {
      HeldKarp times = new HeldKarp(stops, last * span / spans, step);
      for (int subset = 1; subset < trips.length; subset++) {
        if (loads[subset] <= problem.rules().capacity() + Rules.TOLERANCE) {
          double back = times.tour(subset, step);
          firstReturns[subset] = span == 0 ? back : firstReturns[subset];
          double away = back - last * (span + 1) / spans;
          if (Double.isFinite(away) && away + loading(subset) <= longestTrip) {
            double cost = costsTime() ? Math.max(0, away - services[subset]) : 0;
            trips[subset] = Math.min(trips[subset], cost);
          }
        }
      }
    }
  }

  /** Drops the trips that last too long even at top speed. */
  private void dropLongTrips() {
    HeldKarp.Step step = (from, to, time) -> time + problem.travel().fastest(day, from, to);
    HeldKarp driving = new HeldKarp(stops, 0, step);
    raise(
        trips,
        subset ->
            driving.tour(subset, step) + services[subset] + loading(subset) > longestTrip
                ? Double.POSITIVE_INFINITY
                : 0);
  }

  /** The split takes no account of one trip coming after another, but the ways home do. */
  private double[] splitIntoTrips(BooleanSupplier stopped) {
    double[] days =
        Splits.least(trips, problem.rules().maxTrips(), bit -> Double.POSITIVE_INFINITY, stopped);
    if (days == null) {
      return new double[trips.length];
    }
    raise(days, subset -> completions().fromDepot(subset, 0));
    return days;
  }

  private static void raise(double[] bounds, IntToDoubleFunction ofSubset) {
    for (int subset = 1; subset < bounds.length; subset++) {
      if (bounds[subset] < Double.POSITIVE_INFINITY) {
        bounds[subset] = Math.max(bounds[subset], ofSubset.applyAsDouble(subset));
      }
    }
  }

  private double[] sums(IntToDoubleFunction ofNode) {
    double[] sums = new double[1 << stops.length];
    for (int subset = 1; subset < sums.length; subset++) {
      int node = stops[Integer.numberOfTrailingZeros(subset)];
      sums[subset] = sums[subset & (subset - 1)] + ofNode.applyAsDouble(node);
    }
    return sums;
  }
}
