package org.contdvrp.diagnosis.clash;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.contdvrp.diagnosis.clash.Excerpt.Errand;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * One driver's trips on all days, and the earliest times at which they can run. Every rule of time
 * either caps a time or pushes one later as another rises, so raising them in rounds ends at the
 * earliest times that keep all rules, or at a proof that there are none.
 */
final class EarliestTimes {
  /** What a proof concedes on each limit: well above the checker's tolerance. */
  private static final double SLACK = 100 * Rules.TOLERANCE;

  private static final double NOISE = Rules.TOLERANCE / 100;
  private static final int MOST_ROUNDS = 500;
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private static final class PlacedVisit {
    final int node;
    double start;

    PlacedVisit(int node) {
      this.node = node;
    }
  }

  private static final class Outing {
    final List<PlacedVisit> stops = new ArrayList<>();
    double loading;

    /** When loading starts. */
    double begin;

    double back;
  }

  private final Excerpt excerpt;
  private final Problem problem;
  private final Timing timing;
  private final @Nullable Shortcuts shortcuts;
  private final Effort effort;
  private final boolean windows;
  private final boolean roads;
  private final double spread;
  private final Map<Integer, List<Outing>> days = new TreeMap<>();
  private final Map<Integer, Double> latestStarts = new HashMap<>();
  private int visits;
  private int lastFullDay;
  private double slack;
  private boolean raised;

  /** With no shortcuts, only the direct roads count. */
  EarliestTimes(Excerpt excerpt, @Nullable Shortcuts shortcuts, Effort effort) {
    this.excerpt = excerpt;
    this.shortcuts = shortcuts;
    this.effort = effort;
    problem = excerpt.problem();
    timing = excerpt.timing();
    windows = excerpt.keeps(Rule.TIME_WINDOW);
    roads = excerpt.keeps(Rule.NO_ROAD);
    spread = excerpt.limit(Rule.SPREAD);
  }

  /**
   * Tries a visit in each place until {@code accepted} holds, and returns whether it did.
   *
   * @param keep whether the visit then stays there
   */
  boolean insert(Errand errand, boolean keep, BooleanSupplier accepted) {
    List<Outing> trips = days.computeIfAbsent(errand.day(), day -> new ArrayList<>());
    PlacedVisit stop = new PlacedVisit(errand.node());
    Outing own = new Outing();
    own.stops.add(stop);
    visits++;
    boolean found = false;
    for (int t = 0; t < trips.size() && !found; t++) {
      found = insert(trips.get(t).stops, stop, keep, accepted);
    }
    found =
        found || (trips.size() < excerpt.limit(Rule.TRIPS) && insert(trips, own, keep, accepted));
    visits -= found && keep ? 0 : 1;
    if (trips.isEmpty()) {
      days.remove(errand.day());
    }
    return found;
  }

  private static <T> boolean insert(List<T> list, T item, boolean keep, BooleanSupplier accepted) {
    boolean found = false;
    for (int place = list.size(); place >= 0 && !found; place--) {
      list.add(place, item);
      found = accepted.getAsBoolean();
      if (!found || !keep) {
        list.remove(place);
      }
    }
    return found;
  }

  /**
   * Returns false only where no times keep the rules.
   *
   * @param fullUntil the last day whose trips will get no other visit
   */
  boolean holds(int fullUntil) {
    return settle(fullUntil, SLACK);
  }

  /** Returns the trips at their earliest times, once all days are full. */
  List<Route> routes(int driver) {
    settle(problem.days(), 0);
    List<Route> routes = new ArrayList<>();
    days.forEach(
        (day, trips) -> {
          for (int t = 0; t < trips.size(); t++) {
            Outing trip = trips.get(t);
            Double departure = problem.flexible() ? trip.begin + trip.loading : null;
            List<String> ids =
                trip.stops.stream().map(stop -> problem.customer(stop.node).id()).toList();
            routes.add(new Route(day + 1, driver, t + 1, departure, ids));
          }
        });
    return routes;
  }

  private boolean settle(int fullUntil, double concession) {
    lastFullDay = fullUntil;
    slack = concession;
    latestStarts.clear();
    effort.spend(visits);
    for (Map.Entry<Integer, List<Outing>> day : days.entrySet()) {
      if (!reset(day.getKey(), day.getValue())) {
        return false;
      }
    }
    // At constant speeds, a chain of pushes that is longer than the times are many is a cycle. On
    // a full day, each time may also start one new chain when it passes a window or the horizon.
    long times = 4L * visits + 2;
    long chain = fullUntil < 0 ? times : times * times;
    raised = true;
    for (int round = 0; raised && round < MOST_ROUNDS; round++) {
      if (round > chain && problem.travel().constant()) {
        return false;
      }
      raised = false;
      effort.spend(visits);
      for (Map.Entry<Integer, List<Outing>> day : days.entrySet()) {
        if (!pushForwards(day.getKey(), day.getValue())
            || (day.getKey() <= fullUntil && !pullAlong(day.getKey(), day.getValue()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Forgets a day's times, and returns whether its loads and its work fit at any time of day. */
  private boolean reset(int day, List<Outing> trips) {
    double dayWork = 0;
    for (Outing trip : trips) {
      double load = 0;
      double service = 0;
      double driving = 0;
      int from = 0;
      for (PlacedVisit stop : trip.stops) {
        stop.start = opens(day, stop.node);
        load += problem.demand(day, stop.node);
        service += problem.service(day, stop.node);
        driving += fastest(day, from, stop.node);
        from = stop.node;
      }
      trip.loading = problem.rules().loadingShare() * service;
      trip.begin = NEVER;
      trip.back = NEVER;
      double work = trip.loading + service + driving + fastest(day, from, 0);
      dayWork += work;
      if (Double.isInfinite(work)
          || above(load, Rule.CAPACITY)
          || above(work, Rule.TRIP_DURATION)) {
        return false;
      }
    }
    return !above(dayWork, Rule.DURATION);
  }

  private boolean pushForwards(int day, List<Outing> trips) {
    Outing first = trips.get(0);
    Outing last = trips.get(trips.size() - 1);
    first.begin = raise(first.begin, last.back - excerpt.limit(Rule.DURATION) - slack);
    double free = 0;
    for (Outing trip : trips) {
      // The checker lets a trip leave early by its tolerance.
      trip.begin = raise(trip.begin, free - Math.min(slack, Rules.TOLERANCE));
      trip.begin = raise(trip.begin, trip.back - excerpt.limit(Rule.TRIP_DURATION) - slack);
      double time = trip.begin + trip.loading;
      int from = 0;
      for (PlacedVisit stop : trip.stops) {
        stop.start = raise(stop.start, arrival(day, from, stop.node, time));
        if (Double.isFinite(spread)) {
          double latest = raise(latestStarts.getOrDefault(stop.node, NEVER), stop.start);
          latestStarts.put(stop.node, latest);
          stop.start = raise(stop.start, latest - spread - slack);
        }
        if (windows && stop.start > problem.closes(day, stop.node) + slack + NOISE) {
          return false;
        }
        time = stop.start + problem.service(day, stop.node);
        from = stop.node;
      }
      trip.back = raise(trip.back, arrival(day, from, 0, time));
      free = trip.back;
    }
    // With several trips, one that is not shown may come first.
    double dayBegins =
        excerpt.limit(Rule.TRIPS) == 1 ? first.begin : free - excerpt.limit(Rule.DURATION) - slack;
    return !above(free, Rule.SHIFT_END) && !above(dayBegins, Rule.DEPARTURE);
  }

  /** Where nothing else can hold a vehicle up, a later start needs a later one before it. */
  private boolean pullAlong(int day, List<Outing> trips) {
    for (int t = trips.size() - 1; t >= 0; t--) {
      Outing trip = trips.get(t);
      double arrives = trip.back;
      int to = 0;
      for (int k = trip.stops.size() - 1; k >= 0; k--) {
        PlacedVisit stop = trip.stops.get(k);
        double leaves = departure(day, stop.node, to, arrives);
        stop.start = raise(stop.start, leaves - problem.service(day, stop.node));
        arrives = stop.start > opens(day, stop.node) + NOISE ? stop.start : NEVER;
        to = stop.node;
      }
      trip.begin = raise(trip.begin, departure(day, 0, to, arrives) - trip.loading);
      if (above(trip.begin + trip.loading, Rule.DEPARTURE)) {
        if (t > 0) {
          trips.get(t - 1).back = raise(trips.get(t - 1).back, trip.begin - slack);
        } else if (trip.begin > slack + NOISE) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean above(double value, Rule rule) {
    return value > excerpt.limit(rule) + slack + NOISE;
  }

  private double raise(double time, double least) {
    boolean later = least > time + NOISE;
    raised |= later;
    return later ? least : time;
  }

  private double opens(int day, int node) {
    return windows && problem.opens(day, node) > 0 ? problem.opens(day, node) : NEVER;
  }

  private double fastest(int day, int from, int to) {
    return bridged(from, to)
        ? 0
        : Math.min(problem.travel().fastest(day, from, to), shortcut(day, from, to));
  }

  private double arrival(int day, int from, int to, double time) {
    return bridged(from, to)
        ? time
        : Math.min(timing.arrival(day, from, to, time), time + shortcut(day, from, to));
  }

  private double departure(int day, int from, int to, double arrives) {
    return arrives == NEVER || bridged(from, to)
        ? arrives
        : timing.latestDeparture(day, from, to, arrives) - NOISE / 2;
  }

  private double shortcut(int day, int from, int to) {
    return shortcuts == null || day <= lastFullDay
        ? Double.POSITIVE_INFINITY
        : shortcuts.time(day, from, to, effort);
  }

  private boolean bridged(int from, int to) {
    return !roads && Double.isInfinite(timing.distance(from, to));
  }
}
