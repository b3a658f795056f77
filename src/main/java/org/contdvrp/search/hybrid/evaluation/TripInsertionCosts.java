package org.contdvrp.search.hybrid.evaluation;

import static org.contdvrp.search.hybrid.data.SearchData.excess;

import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.TimeSlack;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Positions in tours with windows, several trips, loading or longest durations. */
final class TripInsertionCosts extends InsertionCosts {
  /** A detour is timed only if it could win when driven at this share of the tour's mean pace. */
  private static final double HOPED_PACE = 0.6;

  private final boolean timed;

  // The visit and the tour that are being looked at.
  private Week week;
  private Tour tour;
  private TimeSlack slack;
  private CostModel rates;
  private int day;
  private int series;
  private double service;
  private double opens;
  private double closes;
  private double loading;
  private double[] towards = new double[0];
  private double[] away = towards;

  TripInsertionCosts(SearchData data, Rng rng, double blinkRate, Week nobody) {
    super(data, rng, blinkRate);
    timed = data.typicalCosts.chargesTime() || data.durationLimited;
    week = nobody;
    tour = nobody.tours[0];
    slack = tour.slack;
    rates = tour.driver.costs();
  }

  private void look(Week at, int onDay, int visitor) {
    week = at;
    day = onDay;
    series = visitor;
    tour = at.tours[day];
    slack = tour.slack.of(data, tour, day);
    rates = tour.driver.costs();
    service = data.service[day][series];
    opens = data.opens[day][series];
    closes = data.closes[day][series];
    loading = data.loadingShare * service;
    if (data.tabled()) {
      towards = data.towards(series);
      away = data.awayFrom(series);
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
    double[] latest = slack.latest;
    double[] earliest = slack.earliest;
    double done = opens + service;
    // Times rise along a tour, so the positions that miss the window by too much are at its ends.
    double affordable = week.penalties.affordableLateness(limit);
    int first = 0;
    while (first <= tour.size && latest[first + 1] < done - affordable) {
      first++;
    }
    int depot = depotBefore(Math.min(first, tour.size));
    double fixed = tripCost(depot);
    double hopedPace = rates.driving() * HOPED_PACE * tour.pace;
    double hopedStanding = rates.standing() > 0 ? service - slack.allWaiting : 0;
    for (int k = first; k <= tour.size && earliest[k] <= closes + affordable; k++) {
      if (stops[k] == Problem.DEPOT && k != depot) {
        depot = k;
        fixed = tripCost(depot);
      }
      double detour = detour(k);
      double added = fixed + rates.distance() * detour;
      double atLeast = added + hopedPace * detour + hopedStanding;
      if (atLeast < least
          && k != overlooked
          && atLeast + lateness(excess(earliest[k], closes) + excess(done, latest[k + 1]))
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
    int trips = data.severalTrips ? of.trips() : 0;
    return of.size + 1 + (trips > 0 && trips < of.driver.maxTrips() ? trips + 1 : 0);
  }

  @Override
  double cost(Week at, int onDay, int position, int visitor) {
    look(at, onDay, visitor);
    if (position > tour.size) {
      return newTripCost(tour.tripStart(position - tour.size - 1));
    }
    int depot = depotBefore(position);
    return tripCost(depot)
        + rates.distance() * detour(position)
        + timeCost(position, depot, Double.POSITIVE_INFINITY);
  }

  private int depotBefore(int position) {
    int depot = data.severalTrips ? position : 0;
    while (!tour.atDepot(depot)) {
      depot--;
    }
    return depot;
  }

  @Override
  public double start(Tour in, int onDay, int position, int visitor) {
    int after = position > in.size ? in.tripStart(position - in.size - 1) : position;
    int from = in.stops[after];
    return data.nextStart(onDay, from, visitor, in.starts[after]);
  }

  private double detour(int after) {
    int from = tour.stops[after];
    int next = tour.stops[after + 1];
    double way =
        towards.length > 0
            ? towards[from] + away[next]
            : data.distance(from, series) + data.distance(series, next);
    return way - tour.legs[after];
  }

  /**
   * Returns what the visit costs anywhere on a trip. A single trip's overload is the week's affair.
   */
  private double tripCost(int depot) {
    double cost = tour.size == 0 ? rates.day() : 0;
    if (data.severalTrips) {
      double load = slack.load[depot];
      double more =
          excess(load + data.demand[day][series], tour.capacity) - excess(load, tour.capacity);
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
        slack.earliest[after] + data.service[day][from] + excess(loading, slack.waited[after]);
    double arrival = data.arrival(day, from, series, leaves);
    double missed = excess(arrival, closes);
    double start = arrival < opens ? opens : arrival - missed;
    missed += excess(data.arrival(day, series, next, start + service), slack.latest[after + 1]);
    double penalty = lateness(missed);
    if (!timed || penalty >= limit) {
      return penalty;
    }
    leaves = Math.min(tour.starts[after] + data.service[day][from], closes);
    double there = data.arrival(day, from, series, leaves) - leaves;
    double onwards = Math.max(opens, leaves + there) + service;
    double driving =
        there + data.arrival(day, series, next, onwards) - onwards - slack.drives[after];
    double offset = slack.offset[after] + data.service[day][from] + there;
    double waited = slack.waiting(after);
    double standing = service + loading - waited;
    double waiting = slack.waiting(after, opens - offset, closes - offset, driving + service);
    standing += excess(waiting, missed);
    if (data.durationLimited) {
      missed +=
          longer(slack.busy[depot] + waited, driving + standing, tour.driver.maxTripDuration())
              + longer(slack.working, driving + standing, tour.driver.maxDuration());
    }
    return rates.of(driving, standing, 0) + lateness(missed);
  }

  private static double longer(double duration, double added, double limit) {
    return excess(duration + added - SearchData.MARGIN, Math.max(duration, limit));
  }

  /**
   * Returns the cost of a trip for this visit alone, before the one that leaves from a position.
   */
  private double newTripCost(int depot) {
    double leaves = slack.earliest[depot] - slack.loading[depot] + loading;
    double arrival = data.arrival(day, 0, series, leaves);
    double missed = excess(arrival, closes);
    double done = Math.max(opens, arrival - missed) + service;
    double back = data.arrival(day, series, 0, done);
    double driving = arrival - leaves + back - done;
    double standing = loading + service + (data.problem.flexible() ? 0 : excess(opens, arrival));
    missed += excess(back, slack.latest[depot]);
    if (data.durationLimited) {
      missed +=
          longer(0, driving + standing, tour.driver.maxTripDuration())
              + longer(slack.working, driving + standing, tour.driver.maxDuration());
    }
    return rates.of(driving, standing, data.distance(0, series) + data.distance(series, 0))
        + lateness(missed);
  }
}
