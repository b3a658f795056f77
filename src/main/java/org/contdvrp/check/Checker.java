package org.contdvrp.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Violation;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Re-times any plan and lists every broken rule. It is plain on purpose, and shares no state with
 * the searches: the figures that users see are its own.
 */
public final class Checker {
  private final Problem problem;
  private final Rules rules;
  private final Wording wording;
  private final List<Violation> violations = new ArrayList<>();
  private final List<TimedRoute> timed = new ArrayList<>();

  private Checker(Problem problem) {
    this.problem = problem;
    rules = problem.rules();
    wording = new Wording(problem.instance().labels());
  }

  /** Times the plan. Stops and routes that cannot be placed are reported and left out. */
  public static Schedule check(Problem problem, Plan plan) {
    return new Checker(problem).run(plan);
  }

  private Schedule run(Plan plan) {
    Map<Integer, Map<Integer, List<Route>>> byDayAndDriver = new TreeMap<>();
    for (Route route : plan.routes()) {
      if (route.day() < 1 || route.day() > problem.days()) {
        add(Rule.UNKNOWN_DAY, null, route, 1, "the days run from 1 to " + problem.days());
      } else if (!route.stops().isEmpty()) {
        byDayAndDriver
            .computeIfAbsent(route.day(), day -> new TreeMap<>())
            .computeIfAbsent(route.driver(), driver -> new ArrayList<>())
            .add(route);
      }
    }
    int workingDays = 0;
    for (Map<Integer, List<Route>> day : byDayAndDriver.values()) {
      day.values().forEach(this::timeWorkingDay);
      workingDays += day.size();
    }
    int vehicles = (int) timed.stream().mapToInt(TimedRoute::driver).distinct().count();
    if (vehicles > rules.vehicles()) {
      violations.add(
          new Violation(
              Rule.FLEET,
              null,
              null,
              null,
              vehicles - rules.vehicles(),
              "the plan needs " + vehicles + " vehicles, but the fleet has " + rules.vehicles()));
    }
    CustomerChecks customers = new CustomerChecks(problem, timed, plan.outsourced(), violations);
    customers.run();
    double travelTime = sum(TimedRoute::travelTime);
    double totalTime = sum(TimedRoute::duration);
    double distance = sum(TimedRoute::distance);
    double cost =
        rules.vehicleCost() * workingDays
            + rules.distanceCost() * distance
            + customers.carrierCost();
    double objective =
        switch (rules.objective()) {
          case TRAVEL -> travelTime;
          case DURATION -> totalTime;
          case DISTANCE, VEHICLES_DISTANCE -> distance;
          case COST -> cost;
        };
    return new Schedule(
        timed,
        plan.outsourced(),
        objective,
        travelTime,
        totalTime,
        distance,
        cost,
        vehicles,
        customers.maxSpread(),
        violations);
  }

  private void timeWorkingDay(List<Route> trips) {
    trips.sort(Comparator.comparingInt(Route::trip));
    Route first = trips.get(0);
    if (trips.size() > rules.maxTrips()) {
      add(
          Rule.TRIPS,
          null,
          first,
          trips.size() - rules.maxTrips(),
          trips.size() + " routes, but a driver may make " + rules.maxTrips() + " a day");
    }
    double start = Double.POSITIVE_INFINITY;
    double back = 0;
    for (Route route : trips) {
      // Where only one trip is allowed, a second is a fault of its own and not also a late one.
      TimedRoute trip = timeTrip(route, rules.maxTrips() > 1 ? back : 0);
      timed.add(trip);
      start = Math.min(start, trip.departure() - trip.loadingTime());
      back = trip.returnTime();
    }
    limitDuration(Rule.DURATION, first, "the working day", back - start, rules.maxDuration());
  }

  private TimedRoute timeTrip(Route route, double vehicleFree) {
    int day = route.day() - 1;
    int[] nodes = knownStops(route);
    double loading =
        rules.loadingShare()
            * Arrays.stream(nodes).mapToDouble(node -> problem.service(day, node)).sum();
    double departure = checkedDeparture(route, vehicleFree + loading);
    List<TimedStop> stops = new ArrayList<>();
    double time = departure;
    double travelTime = 0;
    double distance = 0;
    double load = 0;
    for (int k = 0; k <= nodes.length; k++) {
      int from = k == 0 ? 0 : nodes[k - 1];
      int to = k == nodes.length ? 0 : nodes[k];
      if (hasRoad(route, from, to)) {
        double arrival = problem.travel().arrival(day, from, to, time);
        travelTime += arrival - time;
        distance += problem.travel().distance(from, to);
        time = arrival;
      }
      if (to != 0) {
        TimedStop stop = serve(route, to, time);
        stops.add(stop);
        time = stop.departure();
        load += problem.demand(day, to);
      }
    }
    TimedRoute trip =
        new TimedRoute(
            route.day(),
            route.driver(),
            route.trip(),
            loading,
            departure,
            time,
            load,
            distance,
            travelTime,
            stops);
    checkLimits(route, trip);
    return trip;
  }

  private int[] knownStops(Route route) {
    for (String id : route.stops()) {
      if (problem.node(id) == 0) {
        add(Rule.UNKNOWN_CUSTOMER, id, route, 1, "the instance has no customer " + id);
      }
    }
    return route.stops().stream().mapToInt(problem::node).filter(node -> node != 0).toArray();
  }

  private double checkedDeparture(Route route, double ready) {
    double departure = Objects.requireNonNullElse(route.departure(), ready);
    double latest = problem.flexible() ? Math.max(ready, rules.horizon()) : ready;
    double off = Math.max(ready - departure, departure - latest);
    if (off > Rules.TOLERANCE) {
      String allowed =
          problem.flexible()
              ? "from " + wording.time(ready) + " to " + wording.time(latest)
              : "at " + wording.time(ready) + ", as departures are fixed";
      add(
          Rule.DEPARTURE,
          null,
          route,
          off,
          "leaves at " + wording.time(departure) + ", but must leave " + allowed);
    }
    return departure;
  }

  private boolean hasRoad(Route route, int from, int to) {
    if (Double.isFinite(problem.travel().distance(from, to))) {
      return true;
    }
    add(
        Rule.NO_ROAD,
        problem.customer(to == 0 ? from : to).id(),
        route,
        1,
        "no road leads from " + site(from) + " to " + site(to));
    return false;
  }

  private String site(int node) {
    return node == 0 ? "the depot" : "customer " + problem.customer(node).id();
  }

  private TimedStop serve(Route route, int node, double arrival) {
    int day = route.day() - 1;
    String id = problem.customer(node).id();
    double opens = problem.opens(day, node);
    double start = opens > 0 ? Math.max(arrival, opens) : arrival;
    double late = start - problem.closes(day, node);
    if (late > Rules.TOLERANCE) {
      add(
          Rule.TIME_WINDOW,
          id,
          route,
          late,
          "reaches customer "
              + id
              + " "
              + wording.duration(late)
              + " after its window closes at "
              + wording.time(problem.closes(day, node)));
    }
    return new TimedStop(id, arrival, start, start + problem.service(day, node));
  }

  private void checkLimits(Route route, TimedRoute trip) {
    double overload = trip.load() - rules.capacity();
    if (overload > Rules.TOLERANCE) {
      add(
          Rule.CAPACITY,
          null,
          route,
          overload,
          "carries "
              + Wording.number(overload)
              + " more than the capacity of "
              + Wording.number(rules.capacity()));
    }
    double late = trip.returnTime() - rules.shiftEnd();
    if (late > Rules.TOLERANCE) {
      add(
          Rule.SHIFT_END,
          null,
          route,
          late,
          "is back "
              + wording.duration(late)
              + " after the shift ends at "
              + wording.time(rules.shiftEnd()));
    }
    limitDuration(
        Rule.TRIP_DURATION,
        route,
        "trip " + route.trip(),
        trip.duration(),
        rules.maxTripDuration());
  }

  private void limitDuration(Rule rule, Route route, String what, double duration, double limit) {
    if (duration - limit > Rules.TOLERANCE) {
      add(
          rule,
          null,
          route,
          duration - limit,
          what
              + " lasts "
              + wording.duration(duration - limit)
              + " longer than the limit of "
              + wording.duration(limit));
    }
  }

  private void add(Rule rule, @Nullable String customer, Route route, double amount, String fault) {
    violations.add(
        new Violation(
            rule,
            customer,
            route.day(),
            route.driver(),
            amount,
            wording.day(route.day()) + ", " + wording.driver(route.driver()) + ": " + fault));
  }

  private double sum(ToDoubleFunction<TimedRoute> value) {
    return timed.stream().mapToDouble(value).sum();
  }
}
