package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.travel.Pace;

/** Times a single trip that never waits. */
final class PlainTimer implements TourTimer {
  private final SearchData terrain;

  PlainTimer(SearchData terrain) {
    this.terrain = terrain;
  }

  @Override
  public void time(Tour tour, int day) {
    Pace pace = terrain.commonPace[day];
    double[] service = terrain.service[day];
    double[] demand = terrain.demand[day];
    int[] stops = tour.stops;
    double[] starts = tour.starts;
    double[] legs = tour.legs;
    double time = tour.departure;
    double load = 0;
    double distance = 0;
    double standing = 0;
    int period = pace == null ? 0 : pace.period(time);
    double periodEnd = pace == null ? Double.NEGATIVE_INFINITY : pace.end(period);
    double perUnit = pace == null ? 0 : pace.pace(period);
    starts[0] = time;
    for (int k = 1, from = 0; k <= tour.size + 1; k++) {
      int to = stops[k];
      double leg = terrain.distance(from, to);
      double arrival = time + leg * perUnit;
      if (arrival > periodEnd) {
        if (pace == null) {
          arrival = terrain.arrival(day, from, to, time);
        } else {
          arrival = pace.arrival(time, leg);
          period = pace.period(arrival);
          periodEnd = pace.end(period);
          perUnit = pace.pace(period);
        }
      }
      legs[k - 1] = leg;
      starts[k] = arrival;
      time = arrival + service[to];
      distance += leg;
      standing += service[to];
      load += demand[to];
      from = to;
    }
    tour.load = load;
    tour.distance = distance;
    double driving = time - tour.departure - standing;
    tour.pace = distance > 0 ? driving / distance : 0;
    tour.cost =
        terrain.drivingRate * driving
            + terrain.standingRate * standing
            + terrain.distanceRate * distance
            + (tour.size > 0 ? terrain.dayCost : 0);
    tour.overload = load > terrain.capacity ? load - terrain.capacity : 0;
    tour.lateness =
        distance >= terrain.noRoad
            ? distance
            : time > terrain.shiftEnd ? time - terrain.shiftEnd : 0;
  }
}
