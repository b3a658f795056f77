package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.Pace;
import org.contdvrp.travel.TravelTimes;

/**
 * The clock of a route in pricing, and what time costs. A label's time is when it leaves its site,
 * and is never later than that of a real route for which it stands.
 */
public final class RouteClock {
  /** The spans into which unknown departure times are split. */
  private static final int DEPARTURE_STEPS = 100;

  /** Whether arcs cost what they take at the time, and not the least that they can. */
  final boolean timedCosts;

  /** Whether the clock matters at all. */
  final boolean runs;

  /** The times at which routes leave; each stands for those up to the next. */
  final double[] departures;

  /** The most that a route gains by leaving later than the departure that stands for it. */
  final double departureGain;

  private final DayProblem day;
  private final TravelTimes travel;
  private final boolean paysWaiting;

  /** Whether the clock counts from the route's own start, at top speed, to limit its duration. */
  private final boolean stopwatch;

  private final double[] opens;
  private final double[] deadlines;
  private final double[] stays;

  /** The most that the rest of a route costs more, per unit of time that it starts earlier. */
  private final double earlyRate;

  /** The same for starting later; infinite where that may break a rule. */
  private final double lateRate;

  public RouteClock(DayProblem day, boolean timedCosts) {
    this.day = day;
    this.timedCosts = timedCosts;
    Problem problem = day.problem;
    travel = problem.travel();
    paysWaiting = day.rates.standing() > 0;
    stopwatch =
        !timedCosts
            && !knownDeparture(day)
            && !problem.hasWindows()
            && day.longestTrip() < day.rules.shiftEnd();
    opens = new double[day.size + 1];
    Arrays.setAll(opens, site -> opens(site) > 0 ? opens(site) : Double.NEGATIVE_INFINITY);
    stays = new double[day.size + 1];
    Arrays.setAll(
        stays, site -> day.service(site) * (stopwatch ? 1 + day.rules.loadingShare() : 1));
    deadlines = deadlines();
    boolean limited =
        Arrays.stream(deadlines).anyMatch(deadline -> deadline < Double.POSITIVE_INFINITY);
    runs = timedCosts || limited;
    earlyRate = timedCosts ? 1 - stretch(false) : 0;
    lateRate = limited ? Double.POSITIVE_INFINITY : timedCosts ? stretch(true) - 1 : 0;

    // The checker lets each trip leave a little before its time.
    double first = stopwatch ? 0 : -Rules.TOLERANCE * day.mostTrips();
    double last = timedCosts ? lastDeparture() : first;
    int steps = timedCosts && !knownDeparture(day) ? DEPARTURE_STEPS : 1;
    departures =
        IntStream.range(0, steps).mapToDouble(k -> first + (last - first) * k / steps).toArray();
    departureGain = earlyRate * (last - first) / steps;
  }

  /** Returns whether every route leaves at time 0. */
  public static boolean knownDeparture(DayProblem day) {
    return !day.problem.flexible() && !TimeLimits.heldAtDepot(day.problem);
  }

  /** Returns whether a route's cost depends on when it is driven. */
  public static boolean affectsCost(DayProblem day) {
    return (day.rates.chargesTime() && !day.problem.travel().constant())
        || (day.rates.standing() > 0 && day.problem.hasWindows());
  }

  double fastest(int from, int to) {
    return travel.fastest(day.index, day.node(from), day.node(to));
  }

  double arrival(int from, int to, double time) {
    return stopwatch
        ? time + fastest(from, to)
        : travel.arrival(day.index, day.node(from), day.node(to), time);
  }

  boolean late(int site, double arrival) {
    return arrival > deadlines[site];
  }

  double leaving(int site, double arrival) {
    return (arrival < opens[site] ? opens[site] : arrival) + stays[site];
  }

  /** Returns what an arc costs above its least cost. */
  double surcharge(int to, double time, double arrival, double leastCost) {
    if (!timedCosts) {
      return 0;
    }
    return (paysWaiting && arrival < opens[to] ? opens[to] : arrival) - time - leastCost;
  }

  /** Returns the most that any rest of a route costs more from one time than from another. */
  double handicap(double time, double other) {
    return time <= other ? earlyRate * (other - time) : lateRate * (time - other);
  }

  private double opens(int site) {
    return day.problem.opens(day.index, day.node(site));
  }

  private double[] deadlines() {
    double[] latest = new double[day.size + 1];
    if (stopwatch) {
      Arrays.fill(latest, day.longestTrip());
      return latest;
    }
    latest[0] =
        Math.min(
            DayProblem.tolerated(day.rules.shiftEnd()),
            knownDeparture(day)
                ? DayProblem.tolerated(day.longestTrip())
                : Double.POSITIVE_INFINITY);
    Reach reach = new Reach(day.problem, day.index);
    for (int site = 1; site <= day.size; site++) {
      int node = day.node(site);
      double start = reach.latestStart(node);
      for (int other : day.problem.visitDays(node)) {
        start =
            Math.min(
                start,
                DayProblem.tolerated(day.problem.closes(other, node) + day.rules.maxSpread()));
      }
      latest[site] = Double.isInfinite(start) ? start : DayProblem.tolerated(start);
      latest[site] = Math.min(latest[0], latest[site]);
    }
    return latest;
  }

  /** Returns a time after which no route leaves, or leaving later changes no cost. */
  private double lastDeparture() {
    if (knownDeparture(day)) {
      return Rules.TOLERANCE;
    }
    double settled =
        DoubleStream.concat(Arrays.stream(travel.speedChanges(day.index)), Arrays.stream(opens))
            .reduce(0, Math::max);
    boolean waitsForNothing = !TimeLimits.heldAtDepot(day.problem);
    return Math.min(
        Math.min(settled, deadlines[0]),
        waitsForNothing ? DayProblem.tolerated(day.rules.horizon()) : Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the most, or the least, by which a delay can have been multiplied at a route's end.
   * Each change of speed on the road scales it by the ratio of the paces. With no stops the ratios
   * cancel, but a change during a stop is skipped.
   */
  private double stretch(boolean most) {
    Pace pace = travel.commonPace(day.index);
    if (pace == null || day.problem.hasWindows()) {
      return most ? Double.POSITIVE_INFINITY : 0;
    }
    if (Arrays.stream(stays).allMatch(stay -> stay == 0)) {
      return most ? pace.slowest() / pace.fastest() : pace.fastest() / pace.slowest();
    }
    double product = 1;
    for (int p = 0; pace.end(p) < Double.POSITIVE_INFINITY; p++) {
      double ratio = pace.pace(p + 1) / pace.pace(p);
      product *= most ? Math.max(1, ratio) : Math.min(1, ratio);
    }
    return product;
  }
}
