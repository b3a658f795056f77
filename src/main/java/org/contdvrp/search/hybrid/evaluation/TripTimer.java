package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.model.Rules;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;

/**
 * Times tours with windows, several trips, loading and longest durations. A vehicle that comes too
 * late goes on as if it had been just in time, so that one delay is charged once.
 */
final class TripTimer implements TourTimer {
  private final SearchData terrain;
  private final Rules rules;
  private final boolean flexible;
  private final boolean avoidsWaiting;
  private final double longestTrip;
  private final DepartureChoice choice;

  // What the last trip driven came to.
  private double distance;
  private double driving;
  private double standing;
  private double load;
  private double late;

  TripTimer(SearchData terrain) {
    this.terrain = terrain;
    rules = terrain.problem.rules();
    flexible = terrain.problem.flexible();
    // Leaving later for the same first start changes only the driving time.
    avoidsWaiting =
        flexible && (terrain.drivingRate == 0 || !terrain.timingPays || terrain.standingRate > 0);
    longestTrip = Math.min(rules.maxTripDuration(), rules.maxDuration()) + SearchData.SLACK;
    choice = new DepartureChoice(terrain);
  }

  @Override
  public void time(Tour tour, int day) {
    if (terrain.severalTrips) {
      tour.tidy(rules.maxTrips());
    }
    tour.leeway.forget();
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
    double begins = 0;
    double allDriving = 0;
    for (int depot = 0, trip = 0; depot < tour.size; trip++) {
      int end = terrain.severalTrips ? tour.tripEnd(depot) : tour.size + 1;
      double loading = terrain.loading(tour, day, depot);
      double ready = (depot == 0 ? 0 : tour.starts[depot]) + loading;
      drive(
          tour,
          day,
          depot,
          end,
          flexible ? departure(tour, day, depot, ready, tour.hold(trip)) : ready);
      if (flexible && late == 0 && loading + driving + standing > longestTrip) {
        drive(tour, day, depot, end, choice.firstShortEnough(tour, day, depot, tour.starts[depot]));
      }
      begins = depot == 0 ? tour.starts[0] - loading : begins;
      allDriving += driving;
      tour.load += load;
      tour.distance += distance;
      tour.overload += load > terrain.capacity ? load - terrain.capacity : 0;
      tour.lateness += late + SearchData.excess(loading + driving + standing, longestTrip);
      tour.cost += terrain.standingRate * (loading + standing);
      depot = end;
    }
    if (terrain.severalTrips) {
      tour.lateness +=
          SearchData.excess(tour.back() - begins, rules.maxDuration() + SearchData.SLACK);
    }
    tour.lateness += tour.distance >= terrain.noRoad ? tour.distance : 0;
    tour.pace = tour.distance > 0 ? allDriving / tour.distance : 0;
    tour.cost +=
        terrain.dayCost + terrain.drivingRate * allDriving + terrain.distanceRate * tour.distance;
  }

  private double departure(Tour tour, int day, int depot, double ready, double hold) {
    int first = tour.stops[depot + 1];
    double wanted = hold;
    if (avoidsWaiting && terrain.opens[day][first] > hold) {
      wanted = Math.max(hold, terrain.latestDeparture(day, 0, first, terrain.opens[day][first]));
    }
    return Math.max(ready, Math.min(wanted, rules.horizon()));
  }

  private void drive(Tour tour, int day, int depot, int end, double departure) {
    double[] service = terrain.service[day];
    double[] demand = terrain.demand[day];
    double[] opens = terrain.opens[day];
    double[] closes = terrain.closes[day];
    int[] stops = tour.stops;
    double time = departure;
    double driven = 0;
    double stood = 0;
    double covered = 0;
    double carried = 0;
    double missed = 0;
    tour.starts[depot] = departure;
    for (int k = depot + 1, from = 0; k <= end; k++) {
      int to = stops[k];
      double leg = terrain.distance(from, to);
      double arrival = terrain.arrival(day, from, to, leg, time);
      double start = arrival;
      if (arrival < opens[to]) {
        start = opens[to];
        stood += start - arrival;
      } else if (arrival > closes[to]) {
        start = closes[to];
        missed += arrival - start;
      }
      tour.legs[k - 1] = leg;
      tour.starts[k] = start;
      driven += arrival - time;
      stood += service[to];
      covered += leg;
      carried += demand[to];
      time = start + service[to];
      from = to;
    }
    driving = driven;
    standing = stood;
    distance = covered;
    load = carried;
    late = missed;
  }
}
