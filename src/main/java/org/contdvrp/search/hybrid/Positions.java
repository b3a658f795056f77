package org.contdvrp.search.hybrid;

/** Estimates what a visit would cost at each position of a tour, without re-timing it. */
final class Positions {
  private static final long POSITION_BITS = 0xFFF;

  /** The estimate and the start of service after each position, as {@link #list} left them. */
  double[] costs = new double[0];

  double[] starts = new double[0];

  /** The position with the least estimate, as the last call found it. */
  int best;

  private final Terrain terrain;
  private final Dice dice;
  private final double blinkRate;
  private int untilBlink;

  Positions(Terrain terrain, Dice dice, double blinkRate) {
    this.terrain = terrain;
    this.dice = dice;
    // Among a few customers, greedy insertions alone reach too few of the possible orders.
    this.blinkRate = Math.max(blinkRate, Math.min(0.25, 4 / Math.pow(terrain.customers, 2)));
  }

  /**
   * Returns the least estimate. Now and then it overlooks the best position, and takes the next.
   */
  double cheapest(Week week, int day, int customer) {
    Tour tour = week.tours[day];
    double detour =
        terrain.byDistance && terrain.tabled()
            ? shortestDetour(tour, customer)
            : leastDetour(tour, day, customer, -1);
    if (--untilBlink < 0 && tour.size > 0) {
      untilBlink = (int) (dice.exponential() / blinkRate);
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

  /** Fills in the estimate and the start of service for every position. */
  void list(Week week, int day, int customer) {
    Tour tour = week.tours[day];
    if (costs.length <= tour.size) {
      costs = new double[2 * tour.size + 1];
      starts = new double[costs.length];
    }
    double pace = pace(tour, day);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= tour.size; k++) {
      starts[k] = start(tour, day, k, customer);
      costs[k] =
          estimate(week.penalties, tour, day, customer, detour(tour, day, k, customer), pace);
      if (terrain.wishes.any) {
        costs[k] +=
            terrain.wishes.price
                * terrain.wishes.missedTime(customer, starts[k], starts[k])
                / terrain.days;
      }
      if (costs[k] < least) {
        least = costs[k];
        best = k;
      }
    }
  }

  double start(Tour tour, int day, int after, int customer) {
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
        + (late > 0 ? penalties.lateness(late) - penalties.lateness(tour.lateness) : 0);
  }
}
