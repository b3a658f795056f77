package org.contdvrp.exact.slots.day;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.enumeration.HeldKarp;
import org.contdvrp.exact.enumeration.SubsetTours;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;
import org.contdvrp.travel.Slot;
import org.contdvrp.travel.TravelTimes;

/** When a vehicle can set out on each arc of one day. An arc that no plan takes has no window. */
public final class ArcWindows {
  /** The most Held-Karp states that narrowing one day's windows may take. */
  private static final long MOST_STATES = 4_000_000;

  /** The most spans into which flexible departures are cut, each with a deadline of its own. */
  private static final int MOST_SPANS = 128;

  private final Problem problem;
  private final TravelTimes travel;
  private final int day;
  private final double dayEnd;
  private final double lastDeparture;
  private final Map<Integer, List<Window>> byArc = new HashMap<>();

  /** The part of a slot in which a vehicle can set out; empty at first. */
  private static final class Window {
    private final Slot slot;
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;

    Window(Slot slot) {
      this.slot = slot;
    }

    void widen(double from, double until) {
      if (from <= slot.until() && until >= slot.from()) {
        first = Math.min(first, Math.max(from, slot.from()));
        last = Math.max(last, Math.min(until, slot.until()));
      }
    }
  }

  private ArcWindows(Problem problem, int day) {
    this.problem = problem;
    this.day = day;
    travel = problem.travel();
    dayEnd = TimeLimits.dayEnd(problem, day);
    lastDeparture = TimeLimits.lastDeparture(problem, day);
  }

  /** Returns each day's windows that the quickest paths out and back allow. */
  public static List<ArcWindows> byReach(Problem problem) {
    return IntStream.range(0, problem.days()).mapToObj(day -> byReach(problem, day)).toList();
  }

  private static ArcWindows byReach(Problem problem, int day) {
    ArcWindows windows = new ArcWindows(problem, day);
    Reach reach = new Reach(problem, day);
    for (int from : problem.dueOn(day)) {
      windows.allowWithinReach(reach, 0, from);
      windows.allowWithinReach(reach, from, 0);
      for (int to : problem.dueOn(day)) {
        double load = problem.demand(day, from) + problem.demand(day, to);
        if (from != to
            && load <= problem.rules().capacity() + Rules.TOLERANCE
            && !Twins.descend(problem, day, from, to)) {
          windows.allowWithinReach(reach, from, to);
        }
      }
    }
    return windows;
  }

  /**
   * Returns the windows of the tours that plans within a cutoff can drive, where those are few
   * enough, and each is a whole day with no loading.
   */
  public static ArcWindows bySets(
      Problem problem, int day, DriverSets sets, double cutoff, BooleanSupplier stopped) {
    if (TimeLimits.heldAtDepot(problem)) {
      return byReach(problem, day);
    }
    SubsetTours tours = sets.tours(day);
    int due = Arrays.stream(problem.dueOn(day)).map(DriverSets::of).sum();
    Map<Integer, Double> durations = new TreeMap<>();
    for (int set : sets.within(cutoff).toArray()) {
      durations.merge(set & due, tours.longestDuration(set, sets.spare(set, cutoff)), Math::max);
    }
    long states =
        durations.keySet().stream().map(Integer::bitCount).mapToLong(k -> (long) k << k).sum();
    if (states > MOST_STATES) {
      return byReach(problem, day);
    }
    ArcWindows windows = new ArcWindows(problem, day);
    long spans = problem.flexible() ? Math.min(MOST_SPANS, MOST_STATES / Math.max(1, states)) : 1;
    for (Map.Entry<Integer, Double> tour : durations.entrySet()) {
      for (int span = 0; span < spans; span++) {
        if (stopped.getAsBoolean()) {
          return byReach(problem, day);
        }
        double first = windows.lastDeparture * span / spans;
        double last = windows.lastDeparture * (span + 1) / spans;
        windows.allowTours(tours, tours.stops(tour.getKey()), first, last, tour.getValue());
      }
    }
    return windows;
  }

  /**
   * Returns the windows of those of some trips that are on a day. Where the order of the stops does
   * not fix the times, their arcs keep all the departures that are within reach.
   */
  public static ArcWindows byTrips(Problem problem, int day, List<Route> trips) {
    ArcWindows windows = new ArcWindows(problem, day);
    Timing timing = Timing.exact(problem, Rules.TOLERANCE);
    Reach reach = new Reach(problem, day);
    boolean timed = !problem.flexible() && !TimeLimits.heldAtDepot(problem);

    for (Route trip : trips.stream().filter(route -> route.day() == day + 1).toList()) {
      int[] stops = Twins.sorted(problem, day, trip.stops());
      int from = 0;
      double start = 0;
      // The place that is added holds the depot.
      for (int to : Arrays.copyOf(stops, stops.length + 1)) {
        double leave = start + timing.service[day][from];
        if (timed) {
          windows.widen(from, to, leave, leave);
        } else {
          windows.allowWithinReach(reach, from, to);
        }
        start = timing.nextStart(day, from, to, start);
        from = to;
      }
    }
    return windows;
  }

  /** Widens the windows to hold a route. */
  public void include(TimedRoute route) {
    int from = 0;
    double leave = Math.max(0, Math.min(lastDeparture, route.departure()));
    for (TimedStop stop : Twins.sorted(problem, route).stops()) {
      int to = problem.node(stop.customer());
      widen(from, to, leave, leave);
      from = to;
      leave = stop.departure();
    }
    widen(from, 0, leave, leave);
  }

  /** Returns an arc's time slots, cut down to the departures that are possible. */
  public List<Slot> slots(int from, int to) {
    return byArc.getOrDefault(arc(from, to), List.of()).stream()
        .filter(part -> part.first <= part.last)
        .map(part -> new Slot(part.first, part.last, part.slot.slope(), part.slot.intercept()))
        .toList();
  }

  /**
   * Allows the tours that leave between two times and last no longer than a duration, by joining
   * the earliest way to each arc with the latest way home through the other stops.
   */
  private void allowTours(
      SubsetTours tours, int[] stops, double first, double last, double duration) {
    double deadline = Math.min(dayEnd, last + duration);
    HeldKarp out = tours.earliestEnds(stops, first, deadline);
    HeldKarp home = tours.latestStarts(stops, deadline);
    int all = (1 << stops.length) - 1;
    for (int k = 0; k < stops.length; k++) {
      allow(0, stops[k], first, last, -home.label(all, k));
      allow(stops[k], 0, out.label(all, k), deadline, deadline);
      for (int served = 1; served < all; served++) {
        double done = out.label(served, k);
        for (int next = 0; next < stops.length && done <= deadline; next++) {
          allow(stops[k], stops[next], done, deadline, -home.label(all ^ served, next));
        }
      }
    }
  }

  private void allowWithinReach(Reach reach, int from, int to) {
    double arriveBy = to == 0 ? dayEnd : reach.latestStart(to);
    if (from == 0) {
      allow(0, to, 0, lastDeparture, arriveBy);
    } else {
      allow(from, to, reach.earliestStart(from) + problem.service(day, from), dayEnd, arriveBy);
    }
  }

  /** Widens an arc's windows to those departures between two times that arrive in time. */
  private void allow(int from, int to, double first, double last, double arriveBy) {
    double due = Math.min(arriveBy, dayEnd);
    if (first <= due) {
      widen(from, to, first, Math.min(last, travel.latestDeparture(day, from, to, due)));
    }
  }

  private void widen(int from, int to, double first, double last) {
    if (first <= last) {
      for (Window window : byArc.computeIfAbsent(arc(from, to), arc -> emptyWindows(from, to))) {
        window.widen(first, last);
      }
    }
  }

  private List<Window> emptyWindows(int from, int to) {
    return travel.slots(day, from, to, 0, dayEnd).stream().map(Window::new).toList();
  }

  private int arc(int from, int to) {
    return from * (problem.customers() + 1) + to;
  }
}
