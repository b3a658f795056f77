package org.contdvrp.search.hybrid;

/** Drives a tour from its departure and fills in its times and totals. */
sealed interface TourTimer permits PlainTimer, TripTimer {
  static TourTimer of(Terrain terrain) {
    return terrain.plain ? new PlainTimer(terrain) : new TripTimer(terrain);
  }

  void time(Tour tour, int day);
}
