package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.search.hybrid.state.Tour;

/** Drives a tour from its departure and fills in its times and totals. */
sealed interface TourTimer permits PlainTimer, TripTimer {
  void time(Tour tour, int day);
}
