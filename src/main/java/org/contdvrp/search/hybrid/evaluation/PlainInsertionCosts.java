package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Penalties;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Positions in a single trip with no windows, where a detour says nearly everything. */
final class PlainInsertionCosts extends InsertionCosts {
  private static final long POSITION_BITS = 0xFFF;

  PlainInsertionCosts(SearchData terrain, Rng dice, double blinkRate) {
    super(terrain, dice, blinkRate);
  }

  @Override
  public double cheapest(Week week, int day, int customer, double limit) {
    Tour tour = week.tours[day];
    double detour =
        terrain.byDistance && terrain.tabled() && tour.size <= POSITION_BITS
            ? shortestDetour(tour, customer)
            : leastDetour(tour, day, customer, -1);
    if (tour.size > 0 && blinks()) {
      detour = leastDetour(tour, day, customer, best);
    }
    return estimate(week.penalties, tour, day, customer, detour, pace(tour, day));
  }

  /**
   * The hottest loop. A position rides in the low bits of its detour, so the minimum needs no
   * branch.
   */
  private double shortestDetour(Tour tour, int customer) {
    double[] towards = terrain.towards(customer);
    double[] away = terrain.awayFrom(customer);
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

  private double leastDetour(Tour tour, int day, int customer, int overlooked) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= tour.size; k++) {
      double detour = detour(tour, day, k, customer);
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
  double cost(Week week, int day, int position, int customer) {
    Tour tour = week.tours[day];
    return estimate(
        week.penalties,
        tour,
        day,
        customer,
        detour(tour, day, position, customer),
        pace(tour, day));
  }

  @Override
  public double start(Tour tour, int day, int after, int customer) {
    int from = tour.stops[after];
    return terrain.arrival(day, from, customer, tour.starts[after] + terrain.service[day][from]);
  }

  /** Returns the added distance, or the added driving time where distance says too little. */
  private double detour(Tour tour, int day, int after, int customer) {
    int next = tour.stops[after + 1];
    if (terrain.byDistance) {
      return terrain.distance(tour.stops[after], customer)
          + terrain.distance(customer, next)
          - tour.legs[after];
    }
    double service = terrain.service[day][customer];
    return terrain.arrival(day, customer, next, start(tour, day, after, customer) + service)
        - service
        - tour.starts[after + 1];
  }

  /** Returns the time that a unit of detour takes. */
  private double pace(Tour tour, int day) {
    if (!terrain.byDistance) {
      return 1;
    }
    return tour.size > 0 ? tour.pace : terrain.fastestPace[day];
  }

  private double estimate(
      Penalties penalties, Tour tour, int day, int customer, double detour, double pace) {
    double service = terrain.service[day][customer];
    double late = tour.back() + detour * pace + service - terrain.shiftEnd;
    return detour * (pace * terrain.drivingRate + terrain.distanceRate)
        + service * terrain.standingRate
        + (tour.size == 0 ? terrain.dayCost : 0)
        + (late > 0 ? penalties.lateness(late) - penalties.lateness(tour.lateness) : 0);
  }
}
