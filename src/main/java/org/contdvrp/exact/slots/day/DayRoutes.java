package org.contdvrp.exact.slots.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.contdvrp.exact.formulation.InstantArcs;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Route;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/** One day of the slots model: the rows that make timed routes of its legs. */
public final class DayRoutes {
  private final Model model;
  private final Problem problem;
  private final int day;
  private final double dayEnd;
  private final Outsourcing carrier;
  private final DayLegs legs;
  private final TripLinks links;
  private final TripRules trips;
  private final Map<Integer, Variable> starts = new HashMap<>();
  private final InstantArcs instantArcs;
  private final Map<Integer, Wait> waits = new TreeMap<>();

  /** How long a vehicle waits at a customer, and whether it comes before the window opens. */
  private record Wait(Variable length, Variable early) {}

  public DayRoutes(Model model, Problem problem, int day, ArcWindows windows, Outsourcing carrier) {
    this.model = model;
    this.problem = problem;
    this.day = day;
    this.carrier = carrier;
    dayEnd = TimeLimits.dayEnd(problem, day);
    legs = new DayLegs(model, problem, day, windows);
    instantArcs = new InstantArcs(model, problem, day);
    for (int node : problem.dueOn(day)) {
      visitOnce(node);
      carryTime(node);
      instantArcs.order(node, to -> legs.between(node, to));
    }
    links = new TripLinks(model, problem, day, legs);
    trips = new TripRules(model, problem, day, legs, links);
  }

  public DayLegs legs() {
    return legs;
  }

  /** Returns the number of drivers who work. */
  public Linear workingDrivers() {
    Linear count = new Linear();
    Arrays.stream(problem.dueOn(day)).forEach(node -> count.add(1, opensDay(node)));
    return count;
  }

  /** Returns 1 where a customer is a driver's first of the day. */
  public Linear opensDay(int node) {
    return legs.driven(0, node).add(-1, links.into(node));
  }

  /** Returns 1 where a driver serves one of two customers right after the other. */
  public Linear adjacent(int a, int b) {
    return links.next(a, b).add(1, links.next(b, a));
  }

  /** Returns when service starts at a customer who is due, or 0 where the carrier takes it. */
  public Variable start(int node) {
    return Objects.requireNonNull(starts.get(node));
  }

  /** Returns what the day's arcs and waits cost. */
  public Linear drivingCost() {
    CostModel rates = problem.driver().costs();
    Linear cost = new Linear();
    for (int from = 0; from <= problem.customers(); from++) {
      Linear onward = new Linear();
      for (Leg leg : legs.leaving(from)) {
        onward.add(rates.driving(), leg.travelTime());
        onward.add(rates.distance() * problem.travel().distance(from, leg.to()), leg.taken());
      }
      cost.add(1, from == 0 ? onward : onward.exclusive());
    }
    waits.values().forEach(wait -> cost.add(rates.standing(), wait.length()));
    return cost;
  }

  /** Returns what the day's arcs, waits and vehicles cost. */
  public Linear cost() {
    return drivingCost().add(problem.driver().costs().day(), workingDrivers());
  }

  /** Returns the binaries that, with the legs, leave only a linear program for the times. */
  public List<Variable> choices() {
    List<Variable> choices = new ArrayList<>(links.choices());
    choices.addAll(trips.choices());
    waits.values().forEach(wait -> choices.add(wait.early()));
    return choices;
  }

  /** Sets the variables of one driver's trips, given in order. */
  public void encode(List<TimedRoute> workingDay, Values values) {
    workingDay.forEach(trip -> encodeTrip(trip, values));
    links.encode(workingDay, values);
    trips.encode(workingDay, values);
  }

  public List<Route> decode(Values solution, int[] drivers) {
    List<Route> routes = new ArrayList<>();
    for (Leg first : legs.taken(0, solution)) {
      List<String> stops = new ArrayList<>();
      for (int node = first.to(); node != 0; node = legs.taken(node, solution).get(0).to()) {
        stops.add(problem.customer(node).id());
      }
      Double departure =
          problem.flexible()
              ? Math.max(0, Math.min(first.slot().until(), first.setsOut().value(solution)))
              : null;
      int trip = links.trip(first.to(), solution);
      routes.add(new Route(day + 1, drivers[first.to()], trip, departure, stops));
    }
    return routes;
  }

  private void encodeTrip(TimedRoute route, Values values) {
    int from = 0;
    double time = route.departure();
    instantArcs.encode(route, values);
    for (TimedStop stop : route.stops()) {
      int node = problem.node(stop.customer());
      legs.take(from, node, time, values);
      values.set(start(node), stop.start());

      Wait wait = waits.get(node);
      if (wait != null && stop.arrival() < stop.start()) {
        values.set(wait.length(), stop.start() - stop.arrival());
        values.set(wait.early(), 1);
      }

      from = node;
      time = stop.departure();
    }
    legs.take(from, 0, time, values);
  }

  private void visitOnce(int node) {
    Linear served = carrier.served(node);
    model.equal(legs.name("come", node), Leg.count(legs.entering(node)).add(-1, served), 0);
    model.equal(legs.name("leave", node), Leg.count(legs.leaving(node)).add(-1, served), 0);
  }

  /** Service starts after the arrival and any wait, and the vehicle leaves when it ends. */
  private void carryTime(int node) {
    double service = problem.service(day, node);
    double latest =
        Math.min(
            Leg.lastDeparture(legs.leaving(node)) - service,
            problem.closes(day, node) + TimeLimits.tolerance(problem));
    Variable start = model.continuous(legs.name("start", node), 0, Math.max(0, latest));
    starts.put(node, start);
    Linear ready = Leg.arrival(legs.entering(node));
    if (problem.opens(day, node) > 0) {
      ready.add(1, waitForOpening(node));
    }
    model.equal(legs.name("arrive", node), ready.add(-1, start), 0);
    Linear stay = Leg.departure(legs.leaving(node)).add(-1, start);
    model.equal(legs.name("serve", node), stay.add(-service, carrier.served(node)), 0);
  }

  /** A vehicle waits only if it is early, and then no longer than until the window opens. */
  private Variable waitForOpening(int node) {
    double opens = problem.opens(day, node);
    Variable length = model.continuous(legs.name("wait", node), 0, Math.min(opens, dayEnd));
    Variable early = model.binary(legs.name("too_soon", node));
    waits.put(node, new Wait(length, early));
    Linear afterOpening = Linear.of(start(node)).add(-opens, carrier.served(node));
    model.atLeast(legs.name("opens", node), afterOpening, 0);
    model.atMost(legs.name("waits", node), Linear.of(length).add(-length.upper(), early), 0);
    model.notPositiveIf(
        legs.name("on_opening", node), Linear.of(early), Linear.of(start(node)).add(-opens));
    return length;
  }
}
