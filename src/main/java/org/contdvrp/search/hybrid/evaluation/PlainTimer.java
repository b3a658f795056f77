package org.contdvrp.search.hybrid.evaluation;

import static org.contdvrp.search.hybrid.data.SearchData.excess;

import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.travel.Pace;

/** Times a single trip that never waits: {@code Trip.drive}, inlined for the hottest case. */
final class PlainTimer implements TourTimer {
  private final SearchData data;

  PlainTimer(SearchData data) {
    this.data = data;
  }

  @Override
  public void time(Tour tour, int day) {
    Pace pace = data.commonPace[day];
    double[] service = data.service[day];
    double[] demand = data.demand[day];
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
    for (int k = 1, from = stops[0]; k <= tour.size + 1; k++) {
      int to = stops[k];
      double leg = data.distance(from, to);
      double arrival = time + leg * perUnit;
      if (arrival > periodEnd) {
        if (pace == null) {
          arrival = data.arrival(day, from, to, time);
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
    tour.price(time - tour.departure - standing, standing);
    tour.overload = excess(load, tour.capacity);
    tour.lateness =
        distance >= data.noRoad
            ? distance
            : excess(time, tour.driver.shiftEnd() + SearchData.MARGIN);
  }
}
