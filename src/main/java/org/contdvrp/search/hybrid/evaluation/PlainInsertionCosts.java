package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.problem.CostModel;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Penalties;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Positions in a single trip with no windows, where a detour says nearly everything. */
final class PlainInsertionCosts extends InsertionCosts {
  private static final long POSITION_BITS = 0xFFF;

  PlainInsertionCosts(SearchData data, Rng rng, double blinkRate) {
    super(data, rng, blinkRate);
  }

  @Override
  public double cheapest(Week week, int day, int series, double limit) {
    Tour tour = week.tours[day];
    double detour =
        data.byDistance && data.tabled() && tour.size <= POSITION_BITS
            ? shortestDetour(tour, series)
            : leastDetour(tour, day, series, -1);
    if (tour.size > 0 && blinks()) {
      detour = leastDetour(tour, day, series, best);
    }
    return estimate(week.penalties, tour, day, series, detour, pace(tour, day));
  }

  /**
   * The hottest loop. A position rides in the low bits of its detour, so the minimum needs no
   * branch.
   */
  private double shortestDetour(Tour tour, int series) {
    double[] towards = data.towards(series);
    double[] away = data.awayFrom(series);
    int[] stops = tour.stops;
    double[] legs = tour.legs;
    double offset = tour.distance;
    long least = Long.MAX_VALUE;
    for (int k = 0; k <= tour.size; k++) {
      least =
          Math.min(
              least,
              Double.doubleToRawLongBits(offset - legs[k] + towards[stops[k]] + away[stops[k + 1]])
                      & ~POSITION_BITS
                  | k);
    }
    best = (int) (least & POSITION_BITS);
    return towards[stops[best]] + away[stops[best + 1]] - legs[best];
  }

  private double leastDetour(Tour tour, int day, int series, int overlooked) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= tour.size; k++) {
      double detour = detour(tour, day, k, series);
      if (detour < least && k != overlooked) {
        least = detour;
        best = k;
      }
    }
    return least;
  }

  @Override
  int count(Tour tour) {
    return tour.size + 1;
  }

  @Override
  double cost(Week week, int day, int position, int series) {
    Tour tour = week.tours[day];
    return estimate(
        week.penalties, tour, day, series, detour(tour, day, position, series), pace(tour, day));
  }

  @Override
  public double start(Tour tour, int day, int after, int series) {
    int from = tour.stops[after];
    return data.arrival(day, from, series, tour.starts[after] + data.service[day][from]);
  }

  /** Returns the added distance, or the added driving time where distance says too little. */
  private double detour(Tour tour, int day, int after, int series) {
    int next = tour.stops[after + 1];
    if (data.byDistance) {
      return data.distance(tour.stops[after], series)
          + data.distance(series, next)
          - tour.legs[after];
    }
    double service = data.service[day][series];
    return data.arrival(day, series, next, start(tour, day, after, series) + service)
        - service
        - tour.starts[after + 1];
  }

  /** Returns the time that a unit of detour takes. */
  private double pace(Tour tour, int day) {
    if (!data.byDistance) {
      return 1;
    }
    return tour.size > 0 ? tour.pace : data.fastestPace[day];
  }

  private double estimate(
      Penalties penalties, Tour tour, int day, int series, double detour, double pace) {
    double service = data.service[day][series];
    double late =
        tour.back() + detour * pace + service - (tour.driver.shiftEnd() + SearchData.MARGIN);
    CostModel rates = tour.driver.costs();
    return detour * (pace * rates.driving() + rates.distance())
        + service * rates.standing()
        + (tour.size == 0 ? rates.day() : 0)
        + (late > 0 ? penalties.lateness(late) - penalties.lateness(tour.lateness) : 0);
  }
}
