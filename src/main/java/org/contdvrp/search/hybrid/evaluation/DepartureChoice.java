package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.model.Rules;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.timing.ReadyTimes;

/**
 * Chooses when a trip leaves, under flexible departures. A trip is named by its depot's position.
 */
final class DepartureChoice {
  private final SearchData terrain;
  private final Rules rules;
  private final ReadyTimes readyTimes;
  private final double longestTrip;

  DepartureChoice(SearchData terrain) {
    this.terrain = terrain;
    rules = terrain.problem.rules();
    readyTimes = new ReadyTimes(terrain.problem);
    longestTrip = Math.min(rules.maxTripDuration(), rules.maxDuration());
  }

  /**
   * Returns the first departure at which no stop comes more than the spread before its latest time.
   */
  double earliest(Tour tour, int day, int depot, Spreads spreads) {
    double time = Double.NEGATIVE_INFINITY;
    for (int k = terrain.tiesDays() ? tour.tripEnd(depot) - 1 : depot; k > depot; k--) {
      time = Math.max(time, spreads.latest(tour.stops[k]) - rules.maxSpread());
      time =
          time > terrain.opens[day][tour.stops[k]]
              ? startBefore(tour, day, k, time)
              : Double.NEGATIVE_INFINITY;
    }
    if (depot == 0 && terrain.severalTrips) {
      time = Math.max(time, tour.back() - rules.maxDuration() + terrain.loading(tour, day, 0));
    }
    return time;
  }

  /**
   * Returns the last departure that is in time and keeps each later stop near its earliest time.
   */
  double latest(Tour tour, int day, int depot, Spreads spreads) {
    double time = Math.min(rules.shiftEnd(), terrain.noRoad);
    if (depot > 0) {
      time = Math.min(time, tour.starts[0] - terrain.loading(tour, day, 0) + rules.maxDuration());
    }
    time = startBefore(tour, day, tour.size + 1, time);
    for (int k = tour.size; k > depot; k--) {
      int node = tour.stops[k];
      if (node == 0) {
        time -= terrain.loading(tour, day, k);
      } else if (terrain.tiesDays()) {
        time = Math.min(time, spreads.earliest(node) + rules.maxSpread());
      }
      time = startBefore(tour, day, k, Math.min(time, terrain.problem.closes(day, node)));
    }
    return time;
  }

  private double startBefore(Tour tour, int day, int position, double arrival) {
    int from = tour.stops[position - 1];
    return terrain.latestDeparture(day, from, tour.stops[position], arrival)
        - terrain.service[day][from];
  }

  /** Returns the cheapest departure within a span; its start where none is in time. */
  double cheapest(Tour tour, int day, int depot, double from, double until) {
    return choose(tour, day, depot, from, until, true);
  }

  /**
   * Returns the first departure from a time on at which the trip is short enough, or is shortest.
   */
  double firstShortEnough(Tour tour, int day, int depot, double from) {
    return choose(tour, day, depot, from, rules.horizon(), false);
  }

  private double choose(Tour tour, int day, int depot, double from, double until, boolean priced) {
    double loading = terrain.loading(tour, day, depot);
    readyTimes.start(day, Math.max(from, loading), until, !priced || terrain.standingRate == 0);
    int end = tour.tripEnd(depot);
    for (int k = depot + 1; k <= end; k++) {
      if (!readyTimes.join(tour.stops[k])) {
        return from;
      }
    }
    double limit = longestTrip - loading;
    double least = Double.POSITIVE_INFINITY;
    double departure = from;
    for (int p = 0; p < readyTimes.size(); p++) {
      double cost = priced ? cost(p) : 0;
      if (p > 0 && (duration(p) > limit) != (duration(p - 1) > limit)) {
        double share = (duration(p) - limit) / (duration(p) - duration(p - 1));
        double atLimit = priced ? cost + share * (cost(p - 1) - cost) : 0;
        if (atLimit < least - SearchData.SLACK / 100) {
          least = atLimit;
          departure =
              readyTimes.departure(p)
                  + share * (readyTimes.departure(p - 1) - readyTimes.departure(p));
        }
      }
      cost = duration(p) > limit ? terrain.noRoad + duration(p) : cost;
      if (cost < least - SearchData.SLACK / 100) {
        least = cost;
        departure = readyTimes.departure(p);
      }
    }
    return departure;
  }

  private double duration(int point) {
    return readyTimes.ready(point) - readyTimes.departure(point);
  }

  private double cost(int point) {
    return terrain.standingRate > 0 ? duration(point) : readyTimes.driving(point);
  }
}
