package org.contdvrp.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.schedule.Problem;
import org.contdvrp.schedule.Reach;
import org.contdvrp.travel.Slot;
import org.contdvrp.travel.TravelTimes;

/** When a vehicle can set out on each arc of one day. An arc that no plan takes has no window. */
final class ArcWindows {
  /** The most Held-Karp states that narrowing one day's windows may take. */
  private static final long MOST_STATES = 4_000_000;

  private final Problem problem;
  private final TravelTimes travel;
  private final int day;
  private final double dayEnd;
  private final double[][] earliest;
  private final double[][] latest;

  private ArcWindows(Problem problem, int day) {
    this.problem = problem;
    this.day = day;
    travel = problem.travel();
    dayEnd = dayEnd(problem, day);
    int sites = problem.customers() + 1;
    earliest = new double[sites][sites];
    latest = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      Arrays.fill(earliest[from], Double.POSITIVE_INFINITY);
      Arrays.fill(latest[from], Double.NEGATIVE_INFINITY);
    }
  }

  /** Returns the windows that the quickest paths out and back allow. */
  static ArcWindows byReach(Problem problem, int day) {
    ArcWindows windows = new ArcWindows(problem, day);
    Reach reach = new Reach(problem, day);
    for (int from : problem.dueOn(day)) {
      double done = reach.earliestStart(from) + problem.service(day, from);
      windows.allow(0, from, 0, reach.latestStart(from));
      windows.allow(from, 0, done, windows.dayEnd);
      for (int to : problem.dueOn(day)) {
        double load = problem.demand(day, from) + problem.demand(day, to);
        if (from != to && load <= problem.rules().capacity() + Rules.TOLERANCE) {
          windows.allow(from, to, done, reach.latestStart(to));
        }
      }
    }
    return windows;
  }

  /**
   * Returns the windows of the tours that plans within a cutoff can drive, where those are few
   * enough.
   */
  static ArcWindows bySets(
      Problem problem, int day, DriverSets sets, double cutoff, BooleanSupplier stopped) {
    SubsetTours tours = sets.tours(day);
    int due = Arrays.stream(problem.dueOn(day)).map(DriverSets::of).sum();
    Map<Integer, Double> deadlines = new TreeMap<>();
    for (int set : sets.within(cutoff).toArray()) {
      deadlines.merge(
          set & due, tours.latestReturn(set, cutoff - sets.leastPlanWith(set)), Math::max);
    }
    long states =
        deadlines.keySet().stream().map(Integer::bitCount).mapToLong(k -> (long) k << k).sum();
    ArcWindows windows = new ArcWindows(problem, day);
    for (Map.Entry<Integer, Double> tour : deadlines.entrySet()) {
      if (states > MOST_STATES || stopped.getAsBoolean()) {
        return byReach(problem, day);
      }
      windows.allowTours(tours.stops(tour.getKey()), Math.min(windows.dayEnd, tour.getValue()));
    }
    return windows;
  }

  /** Returns a finite time by which every route of a day is back. */
  static double dayEnd(Problem problem, int day) {
    int[] sites = IntStream.concat(IntStream.of(0), Arrays.stream(problem.dueOn(day))).toArray();
    double end = problem.flexible() ? problem.rules().horizon() : 0;
    for (int from : sites) {
      end += problem.service(day, from);
      end +=
          Arrays.stream(sites)
              .mapToDouble(to -> problem.travel().slowest(day, from, to))
              .filter(Double::isFinite)
              .max()
              .orElse(0);
    }
    return Math.min(end, problem.rules().shiftEnd()) + tolerance(problem);
  }

  /**
   * Returns by how much the model lets a time pass its limit. A free departure moves right up to
   * the limit, so there half of the checker's tolerance is kept in hand.
   */
  static double tolerance(Problem problem) {
    return problem.flexible() ? Rules.TOLERANCE / 2 : Rules.TOLERANCE;
  }

  /** Widens the windows to hold a route. */
  void include(TimedRoute route) {
    int from = 0;
    double leave = route.departure();
    for (TimedStop stop : route.stops()) {
      int to = problem.node(stop.customer());
      widen(from, to, leave, leave);
      from = to;
      leave = stop.departure();
    }
    widen(from, 0, leave, leave);
  }

  /** Returns the time slots within an arc's window. */
  List<Slot> slots(int from, int to) {
    return travel.slots(day, from, to, earliest[from][to], latest[from][to]);
  }

  /** Joins the earliest way to each arc with the latest way home through the other stops. */
  private void allowTours(int[] stops, double deadline) {
    HeldKarp out = new HeldKarp(stops, 0, SubsetTours.driving(problem, day, deadline));
    // Labels on the way home are negated starts of service, so that the least is the latest.
    HeldKarp home =
        new HeldKarp(
            stops,
            -deadline,
            (to, from, label) ->
                problem.service(day, from) - travel.latestDeparture(day, from, to, -label));
    int all = (1 << stops.length) - 1;
    for (int k = 0; k < stops.length; k++) {
      allow(0, stops[k], 0, -home.label(all, k));
      allow(stops[k], 0, out.label(all, k), deadline);
      for (int served = 1; served < all; served++) {
        double done = out.label(served, k);
        for (int next = 0; next < stops.length && done <= deadline; next++) {
          allow(stops[k], stops[next], done, -home.label(all ^ served, next));
        }
      }
    }
  }

  /** Widens an arc's window to the departures from {@code leave} that arrive in time. */
  private void allow(int from, int to, double leave, double arriveBy) {
    if (leave > Math.min(arriveBy, dayEnd)) {
      return;
    }
    double last = travel.latestDeparture(day, from, to, Math.min(arriveBy, dayEnd));
    if (from == 0) {
      last = Math.min(last, problem.flexible() ? problem.rules().horizon() : 0);
    }
    if (leave <= last) {
      widen(from, to, leave, last);
    }
  }

  private void widen(int from, int to, double first, double last) {
    earliest[from][to] = Math.min(earliest[from][to], first);
    latest[from][to] = Math.max(latest[from][to], last);
  }
}
