package org.contdvrp.search.hybrid.evaluation;

import static org.contdvrp.search.hybrid.data.SearchData.excess;

import org.contdvrp.problem.Driver;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.timing.Trip;

/** Times tours with windows, several trips, loading and longest durations. */
final class TripTimer implements TourTimer {
  private final SearchData data;
  private final DepartureChoice departures;
  private final Trip trip;
  private final boolean flexible;

  TripTimer(SearchData data, DepartureChoice departures) {
    this.data = data;
    this.departures = departures;
    trip = new Trip(data);
    flexible = data.problem.flexible();
  }

  @Override
  public void time(Tour tour, int day) {
    if (data.severalTrips) {
      tour.tidy();
    }
    tour.slack.forget();
    tour.load = 0;
    tour.distance = 0;
    tour.overload = 0;
    tour.lateness = 0;
    tour.cost = 0;
    tour.starts[0] = 0;
    tour.starts[1] = 0;
    tour.legs[0] = 0;
    if (tour.size > 0) {
      timeTrips(tour, day);
    }
  }

  private void timeTrips(Tour tour, int day) {
    Driver driver = tour.driver;
    double longestTrip = driver.longestTrip() + SearchData.MARGIN;
    double begins = 0;
    double driving = 0;
    double standing = 0;
    for (int depot = 0, number = 0; depot < tour.size; number++) {
      int end = data.severalTrips ? tour.tripEnd(depot) : tour.size + 1;
      double loading = tour.loading(data, day, depot);
      double ready = (depot == 0 ? 0 : tour.starts[depot]) + loading;
      double departure =
          flexible ? departures.held(tour, day, depot, ready, tour.hold(number)) : ready;
      trip.drive(day, tour.stops, depot, end, departure, tour.starts, tour.legs);
      if (flexible && trip.lateness == 0 && loading + trip.driving + trip.standing > longestTrip) {
        departure = departures.firstShortEnough(tour, day, depot, departure);
        trip.drive(day, tour.stops, depot, end, departure, tour.starts, tour.legs);
      }
      begins = depot == 0 ? departure - loading : begins;
      driving += trip.driving;
      standing += loading + trip.standing;
      tour.load += trip.load;
      tour.distance += trip.distance;
      tour.overload += excess(trip.load, tour.capacity);
      tour.lateness += trip.lateness + excess(loading + trip.driving + trip.standing, longestTrip);
      depot = end;
    }
    if (data.severalTrips) {
      tour.lateness += excess(tour.back() - begins, driver.maxDuration() + SearchData.MARGIN);
    }
    tour.lateness += tour.distance >= data.noRoad ? tour.distance : 0;
    tour.price(driving, standing);
  }
}
