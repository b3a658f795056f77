package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.model.Rules;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.TimeSlack;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Positions in tours with windows, several trips, loading or longest durations. */
final class TripInsertionCosts extends InsertionCosts {
  /** A detour is timed only if it could win when driven at this share of the tour's mean pace. */
  private static final double HOPED_PACE = 0.6;

  private final Rules rules;
  private final boolean timed;

  // The visit and the tour that are being looked at.
  private Week week;
  private Tour tour;
  private TimeSlack leeway;
  private int day;
  private int customer;
  private double service;
  private double opens;
  private double closes;
  private double loading;
  private double[] towards = new double[0];
  private double[] away = towards;

  TripInsertionCosts(SearchData terrain, Rng dice, double blinkRate, Week nobody) {
    super(terrain, dice, blinkRate);
    rules = terrain.problem.rules();
    timed = terrain.drivingRate > 0 || terrain.durationLimited;
    week = nobody;
    tour = nobody.tours[0];
    leeway = tour.leeway;
  }

  private void look(Week at, int onDay, int visitor) {
    week = at;
    day = onDay;
    customer = visitor;
    tour = at.tours[day];
    leeway = tour.leeway.of(terrain, tour, day);
    service = terrain.service[day][customer];
    opens = terrain.opens[day][customer];
    closes = terrain.closes[day][customer];
    loading = terrain.loadingShare * service;
    if (terrain.tabled()) {
      towards = terrain.towards(customer);
      away = terrain.awayFrom(customer);
    }
  }

  @Override
  public double cheapest(Week at, int onDay, int visitor, double limit) {
    look(at, onDay, visitor);
    best = 0;
    double least = least(limit, -1);
    if (tour.size > 0 && least < limit && blinks()) {
      least = least(limit, best);
    }
    return least < limit ? least : Double.POSITIVE_INFINITY;
  }

  private double least(double limit, int overlooked) {
    double least = limit;
    int[] stops = tour.stops;
    double[] latest = leeway.latest;
    double[] earliest = leeway.earliest;
    double done = opens + service;
    // Times rise along a tour, so the positions that miss the window by too much are at its ends.
    double affordable = week.penalties.affordableLateness(limit);
    int first = 0;
    while (first <= tour.size && latest[first + 1] < done - affordable) {
      first++;
    }
    int depot = depotBefore(Math.min(first, tour.size));
    double fixed = tripCost(depot);
    double hopedPace = terrain.drivingRate * HOPED_PACE * tour.pace;
    double hopedStanding = terrain.standingRate > 0 ? service - leeway.allWaiting : 0;
    for (int k = first; k <= tour.size && earliest[k] <= closes + affordable; k++) {
      if (stops[k] == 0 && k != depot) {
        depot = k;
        fixed = tripCost(depot);
      }
      double detour = detour(k);
      double added = fixed + terrain.distanceRate * detour;
      double atLeast = added + hopedPace * detour + hopedStanding;
      if (atLeast < least
          && k != overlooked
          && atLeast
                  + lateness(
                      SearchData.excess(earliest[k], closes)
                          + SearchData.excess(done, latest[k + 1]))
              < least) {
        added += timeCost(k, depot, least - added);
        if (added < least) {
          least = added;
          best = k;
        }
      }
    }
    int count = count(tour);
    for (int k = tour.size + 1; k < count; k++) {
      double added = newTripCost(tour.tripStart(k - tour.size - 1));
      if (added < least && k != overlooked) {
        least = added;
        best = k;
      }
    }
    return least;
  }

  @Override
  int count(Tour of) {
    int trips = terrain.severalTrips ? of.trips() : 0;
    return of.size + 1 + (trips > 0 && trips < rules.maxTrips() ? trips + 1 : 0);
  }

  @Override
  double cost(Week at, int onDay, int position, int visitor) {
    look(at, onDay, visitor);
    if (position > tour.size) {
      return newTripCost(tour.tripStart(position - tour.size - 1));
    }
    int depot = depotBefore(position);
    return tripCost(depot)
        + terrain.distanceRate * detour(position)
        + timeCost(position, depot, Double.POSITIVE_INFINITY);
  }

  private int depotBefore(int position) {
    int depot = terrain.severalTrips ? position : 0;
    while (tour.stops[depot] != 0) {
      depot--;
    }
    return depot;
  }

  @Override
  public double start(Tour in, int onDay, int position, int visitor) {
    int after = position > in.size ? in.tripStart(position - in.size - 1) : position;
    int from = in.stops[after];
    return Math.max(
        terrain.opens[onDay][visitor],
        terrain.arrival(onDay, from, visitor, in.starts[after] + terrain.service[onDay][from]));
  }

  private double detour(int after) {
    int from = tour.stops[after];
    int next = tour.stops[after + 1];
    double way =
        towards.length > 0
            ? towards[from] + away[next]
            : terrain.distance(from, customer) + terrain.distance(customer, next);
    return way - tour.legs[after];
  }

  /**
   * Returns what the visit costs anywhere on a trip. A single trip's overload is the week's affair.
   */
  private double tripCost(int depot) {
    double cost = tour.size == 0 ? terrain.dayCost : 0;
    if (terrain.severalTrips) {
      double load = leeway.load[depot];
      double more =
          SearchData.excess(load + terrain.demand[day][customer], terrain.capacity)
              - SearchData.excess(load, terrain.capacity);
      cost +=
          week.penalties.overload(week.score.overload + more)
              - week.penalties.overload(week.score.overload);
    }
    return cost;
  }

  private double lateness(double more) {
    if (more <= 0) {
      return 0;
    }
    return week.penalties.lateness(week.score.lateness + more)
        - week.penalties.lateness(week.score.lateness);
  }

  /** Returns the price of the added time and lateness, or of enough of them to reach the limit. */
  private double timeCost(int after, int depot, double limit) {
    int from = tour.stops[after];
    int next = tour.stops[after + 1];
    double leaves =
        leeway.earliest[after]
            + terrain.service[day][from]
            + SearchData.excess(loading, leeway.waited[after]);
    double arrival = terrain.arrival(day, from, customer, leaves);
    double missed = SearchData.excess(arrival, closes);
    double start = arrival < opens ? opens : arrival - missed;
    missed +=
        SearchData.excess(
            terrain.arrival(day, customer, next, start + service), leeway.latest[after + 1]);
    double penalty = lateness(missed);
    if (!timed || penalty >= limit) {
      return penalty;
    }
    leaves = Math.min(tour.starts[after] + terrain.service[day][from], closes);
    double there = terrain.arrival(day, from, customer, leaves) - leaves;
    double onwards = Math.max(opens, leaves + there) + service;
    double driving =
        there + terrain.arrival(day, customer, next, onwards) - onwards - leeway.drives[after];
    double offset = leeway.offset[after] + terrain.service[day][from] + there;
    double waited = leeway.waiting(after);
    double standing = service + loading - waited;
    double waiting = leeway.waiting(after, opens - offset, closes - offset, driving + service);
    standing += SearchData.excess(waiting, missed);
    if (terrain.durationLimited) {
      missed +=
          longer(leeway.busy[depot] + waited, driving + standing, rules.maxTripDuration())
              + longer(leeway.working, driving + standing, rules.maxDuration());
    }
    return terrain.drivingRate * driving + terrain.standingRate * standing + lateness(missed);
  }

  private static double longer(double duration, double added, double limit) {
    return SearchData.excess(duration + added - SearchData.SLACK, Math.max(duration, limit));
  }

  /**
   * Returns the cost of a trip for this visit alone, before the one that leaves from a position.
   */
  private double newTripCost(int depot) {
    double leaves = leeway.earliest[depot] - leeway.loading[depot] + loading;
    double arrival = terrain.arrival(day, 0, customer, leaves);
    double missed = SearchData.excess(arrival, closes);
    double done = Math.max(opens, arrival - missed) + service;
    double back = terrain.arrival(day, customer, 0, done);
    double driving = arrival - leaves + back - done;
    double standing =
        loading + service + (terrain.problem.flexible() ? 0 : SearchData.excess(opens, arrival));
    missed += SearchData.excess(back, leeway.latest[depot]);
    if (terrain.durationLimited) {
      missed +=
          longer(0, driving + standing, rules.maxTripDuration())
              + longer(leeway.working, driving + standing, rules.maxDuration());
    }
    return terrain.distanceRate * (terrain.distance(0, customer) + terrain.distance(customer, 0))
        + terrain.drivingRate * driving
        + terrain.standingRate * standing
        + lateness(missed);
  }
}
