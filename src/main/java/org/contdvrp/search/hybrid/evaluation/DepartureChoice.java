package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.timing.ReadyTimes;
import org.contdvrp.timing.StartRanges;

/**
 * Chooses when a trip leaves, under flexible departures. A trip is named by its depot's position.
 */
final class DepartureChoice {
  private final SearchData data;
  private final Problem problem;
  private final ReadyTimes readyTimes;
  private final double horizon;

  /** Whether to leave later for the same first start, which changes only the driving time. */
  private final boolean avoidsWaiting;

  DepartureChoice(SearchData data) {
    this.data = data;
    problem = data.problem;
    readyTimes = new ReadyTimes(problem);
    horizon = problem.rules().horizon();
    avoidsWaiting = !data.timingPays || data.typicalCosts.standing() > 0;
  }

  /** Returns when a trip leaves that is ready at one time and held until another. */
  double held(Tour tour, int day, int depot, double ready, double hold) {
    int first = tour.stops[depot + 1];
    double wanted = hold;
    if (avoidsWaiting && data.opens[day][first] > hold) {
      double inTime = data.latestDeparture(day, tour.stops[depot], first, data.opens[day][first]);
      wanted = Math.max(hold, inTime);
    }
    return Math.max(ready, Math.min(wanted, horizon));
  }

  /** Returns the best departure of a day that no other depends on. */
  double alone(Tour tour, int day) {
    return data.timingPays ? choose(tour, day, 0, 0, horizon, true) : 0;
  }

  /** Returns the cheapest departure that the other days allow, or else the present one. */
  double cheapestAmong(Tour tour, int day, int depot, StartRanges ranges) {
    double from = Math.max(0, earliest(tour, day, depot, ranges));
    double until = Math.min(horizon, latest(tour, day, depot, ranges));
    return from < until ? choose(tour, day, depot, from, until, true) : tour.starts[depot];
  }

  /** Returns the departure moved one way, as far as that narrows the spreads. */
  double aligned(Tour tour, int day, int depot, StartRanges ranges, boolean earlier) {
    double now = tour.starts[depot];
    if (earlier ? now == 0 : now == horizon) {
      return now;
    }
    double wanted = earlier ? latest(tour, day, depot, ranges) : earliest(tour, day, depot, ranges);
    if (earlier ? wanted >= now : wanted <= now) {
      return now;
    }
    // Where both sides cannot be met, they share the excess.
    double other = earlier ? earliest(tour, day, depot, ranges) : latest(tour, day, depot, ranges);
    double middle = (wanted + other) / 2;
    return earlier
        ? Math.max(0, Math.min(now, Math.max(wanted, middle)))
        : Math.min(horizon, Math.max(now, Math.min(wanted, middle)));
  }

  /** Returns the first departure from a time on that makes the trip short enough, or shortest. */
  double firstShortEnough(Tour tour, int day, int depot, double from) {
    return choose(tour, day, depot, from, horizon, false);
  }

  /** Returns the first departure at which no stop comes over the spread before its latest time. */
  private double earliest(Tour tour, int day, int depot, StartRanges ranges) {
    double time = Double.NEGATIVE_INFINITY;
    for (int k = data.tiesDays() ? tour.tripEnd(depot) - 1 : depot; k > depot; k--) {
      int stop = tour.stops[k];
      time = Math.max(time, ranges.latest(stop) - problem.maxSpread(stop));
      time =
          time > data.opens[day][stop]
              ? data.previousStart(day, tour.stops[k - 1], stop, time)
              : Double.NEGATIVE_INFINITY;
    }
    if (depot == 0 && data.severalTrips) {
      time = Math.max(time, tour.back() - tour.driver.maxDuration() + tour.loading(data, day, 0));
    }
    return time;
  }

  /**
   * Returns the last departure that is in time and keeps each later stop near its earliest time.
   */
  private double latest(Tour tour, int day, int depot, StartRanges ranges) {
    double time = Math.min(tour.driver.shiftEnd(), data.noRoad);
    if (depot > 0) {
      time =
          Math.min(time, tour.starts[0] - tour.loading(data, day, 0) + tour.driver.maxDuration());
    }
    time = data.previousStart(day, tour.stops[tour.size], tour.driver.end(), time);
    for (int k = tour.size; k > depot; k--) {
      int stop = tour.stops[k];
      if (stop == Problem.DEPOT) {
        time -= tour.loading(data, day, k);
      } else if (data.tiesDays()) {
        time = Math.min(time, ranges.earliest(stop) + problem.maxSpread(stop));
      }
      time = Math.min(time, problem.closes(day, stop));
      time = data.previousStart(day, tour.stops[k - 1], stop, time);
    }
    return time;
  }

  /** Looks at the breakpoints of the trip's ready times; returns {@code from} where none fits. */
  private double choose(Tour tour, int day, int depot, double from, double until, boolean priced) {
    boolean paysStanding = tour.driver.costs().standing() > 0;
    double loading = tour.loading(data, day, depot);
    readyTimes.start(day, Math.max(from, loading), until, !priced || !paysStanding);
    int end = tour.tripEnd(depot);
    for (int k = depot + 1; k <= end; k++) {
      if (!readyTimes.join(tour.stops[k])) {
        return from;
      }
    }
    double limit = tour.driver.longestTrip() - loading;
    double least = Double.POSITIVE_INFINITY;
    double departure = from;
    for (int p = 0; p < readyTimes.size(); p++) {
      double cost = priced ? cost(p, paysStanding) : 0;
      if (p > 0 && (duration(p) > limit) != (duration(p - 1) > limit)) {
        double share = (duration(p) - limit) / (duration(p) - duration(p - 1));
        double atLimit = priced ? cost + share * (cost(p - 1, paysStanding) - cost) : 0;
        if (atLimit < least - SearchData.MARGIN / 100) {
          least = atLimit;
          departure =
              readyTimes.departure(p)
                  + share * (readyTimes.departure(p - 1) - readyTimes.departure(p));
        }
      }
      cost = duration(p) > limit ? data.noRoad + duration(p) : cost;
      if (cost < least - SearchData.MARGIN / 100) {
        least = cost;
        departure = readyTimes.departure(p);
      }
    }
    return departure;
  }

  private double duration(int point) {
    return readyTimes.ready(point) - readyTimes.departure(point);
  }

  private double cost(int point, boolean paysStanding) {
    return paysStanding ? duration(point) : readyTimes.driving(point);
  }
}
