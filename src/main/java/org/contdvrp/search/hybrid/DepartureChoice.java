package org.contdvrp.search.hybrid;

import org.contdvrp.model.Rules;
import org.contdvrp.schedule.ReadyTimes;

/** Chooses when a tour leaves, under flexible departures. */
final class DepartureChoice {
  private final Terrain terrain;
  private final Rules rules;
  private final ReadyTimes readyTimes;

  DepartureChoice(Terrain terrain) {
    this.terrain = terrain;
    rules = terrain.problem.rules();
    readyTimes = new ReadyTimes(terrain.problem);
  }

  /**
   * Returns the first departure at which no stop comes more than the spread before its latest time.
   */
  double earliest(Tour tour, int day, Spreads spreads) {
    double time = Double.NEGATIVE_INFINITY;
    for (int k = tour.size; k > 0; k--) {
      time = Math.max(time, spreads.latest(tour.stops[k]) - rules.maxSpread());
      time = time > 0 ? startBefore(tour, day, k, time) : time;
    }
    return time;
  }

  /** Returns the last departure that is back in time and keeps each stop near its earliest time. */
  double latest(Tour tour, int day, Spreads spreads) {
    double time = Math.min(rules.shiftEnd(), Terrain.NO_ROAD);
    for (int k = tour.size + 1; k > 0; k--) {
      time =
          startBefore(
              tour,
              day,
              k,
              k > tour.size
                  ? time
                  : Math.min(time, spreads.earliest(tour.stops[k]) + rules.maxSpread()));
    }
    return time;
  }

  private double startBefore(Tour tour, int day, int position, double arrival) {
    int from = tour.stops[position - 1];
    return terrain.latestDeparture(day, from, tour.stops[position], arrival)
        - terrain.service[day][from];
  }

  /** Returns the cheapest departure within a span; its start where none is in time. */
  double cheapest(Tour tour, int day, double from, double until) {
    readyTimes.start(day, from, until, terrain.standingRate == 0);
    for (int k = 1; k <= tour.size + 1; k++) {
      if (!readyTimes.join(tour.stops[k])) {
        return from;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    double departure = from;
    for (int p = 0; p < readyTimes.size(); p++) {
      double cost =
          terrain.standingRate > 0
              ? readyTimes.ready(p) - readyTimes.departure(p)
              : readyTimes.driving(p);
      if (cost < least - Terrain.SLACK / 100) {
        least = cost;
        departure = readyTimes.departure(p);
      }
    }
    return departure;
  }
}
