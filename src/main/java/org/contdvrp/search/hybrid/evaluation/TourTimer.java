package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;

/** Drives a tour from its departure and fills in its times and totals. */
sealed interface TourTimer permits PlainTimer, TripTimer {
  static TourTimer of(SearchData terrain) {
    return terrain.plain ? new PlainTimer(terrain) : new TripTimer(terrain);
  }

  void time(Tour tour, int day);
}
