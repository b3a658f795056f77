package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Route;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.schedule.Problem;
import org.contdvrp.travel.Slot;

/** One day of the slots model: the legs, and the rows that make timed routes of them. */
final class DayRoutes {
  /** Below this share of the day, a solver's rounding could hide an arc's duration. */
  private static final double INSTANT = 1e-4;

  private final Model model;
  private final Problem problem;
  private final int day;
  private final double dayEnd;
  private final List<List<Leg>> leaving = new ArrayList<>();
  private final List<List<Leg>> entering = new ArrayList<>();
  private final Map<Integer, Variable> starts = new HashMap<>();
  private final Map<Integer, Variable> positions = new HashMap<>();

  DayRoutes(Model model, Problem problem, int day, ArcWindows windows) {
    this.model = model;
    this.problem = problem;
    this.day = day;
    dayEnd = ArcWindows.dayEnd(problem, day);
    addLegs(windows);
    legs().forEach(this::departWithinSlot);
    for (int node : problem.dueOn(day)) {
      visitOnce(node);
      carryTime(node);
      orderInstantArcs(node);
    }
  }

  /** Returns the legs of an arc. */
  List<Leg> legs(int from, int to) {
    return leaving.get(from).stream().filter(leg -> leg.to() == to).toList();
  }

  List<Leg> legs() {
    return leaving.stream().flatMap(List::stream).toList();
  }

  /** Returns the number of routes. */
  Linear routeCount() {
    return Leg.count(leaving.get(0));
  }

  /** Returns when service starts at a customer who is due. */
  Variable start(int node) {
    return Objects.requireNonNull(starts.get(node));
  }

  /** Returns the day's travel time, or its distance where that is the objective. */
  Linear drivingCost() {
    Linear cost = new Linear();
    for (int from = 0; from < leaving.size(); from++) {
      Linear onward = new Linear();
      for (Leg leg : leaving.get(from)) {
        if (problem.rules().objective() == Objective.DISTANCE) {
          onward.add(problem.travel().distance(from, leg.to()), leg.taken());
        } else {
          onward.add(1, leg.travelTime());
        }
      }
      cost.add(1, from == 0 ? onward : onward.exclusive());
    }
    return cost;
  }

  void encode(TimedRoute route, Values values) {
    int from = 0;
    double time = route.departure();
    int position = 0;
    for (TimedStop stop : route.stops()) {
      int node = problem.node(stop.customer());
      take(from, node, time, values);
      values.set(start(node), stop.start());
      Variable place = positions.get(node);
      if (place != null) {
        values.set(place, position);
      }
      position++;
      from = node;
      time = stop.departure();
    }
    take(from, 0, time, values);
  }

  List<Route> decode(Values solution, int[] drivers) {
    List<Route> routes = new ArrayList<>();
    for (Leg first : taken(0, solution)) {
      List<String> stops = new ArrayList<>();
      for (int node = first.to(); node != 0; node = taken(node, solution).get(0).to()) {
        stops.add(problem.customer(node).id());
      }
      double departure =
          Math.max(0, Math.min(first.slot().until(), solution.get(first.departure())));
      routes.add(new Route(day + 1, drivers[first.to()], 1, departure, stops));
    }
    return routes;
  }

  private void addLegs(ArcWindows windows) {
    for (int node = 0; node <= problem.customers(); node++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int from = 0; from <= problem.customers(); from++) {
      for (int to = 0; to <= problem.customers(); to++) {
        int number = 1;
        for (Slot slot : windows.slots(from, to)) {
          String name = name("", from) + "_" + to + "_m" + number++;
          Variable taken = model.binary("x" + name);
          Leg leg = new Leg(from, to, slot, taken, model.continuous("t" + name, 0, slot.until()));
          leaving.get(from).add(leg);
          entering.get(to).add(leg);
        }
      }
    }
  }

  /** Equations 14 and 15. The last slot of an arc home ends where the shift does. */
  private void departWithinSlot(Leg leg) {
    String name = leg.departure().name();
    Slot slot = leg.slot();
    if (slot.from() > 0) {
      model.atLeast("from_" + name, Linear.of(leg.departure()).add(-slot.from(), leg.taken()), 0);
    }
    if (slot.until() > 0) {
      model.atMost("until_" + name, Linear.of(leg.departure()).add(-slot.until(), leg.taken()), 0);
    }
  }

  private void visitOnce(int node) {
    model.equal(name("enter", node), Leg.count(entering.get(node)), 1);
    model.equal(name("leave", node), Leg.count(leaving.get(node)), 1);
  }

  /** Service starts on arrival, and the vehicle leaves when it ends. */
  private void carryTime(int node) {
    double service = problem.service(day, node);
    double latest =
        leaving.get(node).stream().mapToDouble(leg -> leg.slot().until()).max().orElse(0);
    Variable start = model.continuous(name("start", node), 0, Math.max(0, latest - service));
    starts.put(node, start);
    model.equal(name("arrive", node), Leg.arrival(entering.get(node)).add(-1, start), 0);
    model.equal(name("serve", node), Leg.departure(leaving.get(node)).add(-1, start), service);
  }

  /** Time rules out subtours, except those that take none: there, positions must rise. */
  private void orderInstantArcs(int from) {
    int stops = problem.dueOn(day).length;
    for (int to : problem.dueOn(day)) {
      double duration = problem.service(day, from) + problem.travel().fastest(day, from, to);
      if (duration <= INSTANT * dayEnd && !legs(from, to).isEmpty()) {
        Linear rise = Linear.of(position(to)).add(-1, position(from));
        rise.add(-stops, Leg.count(legs(from, to)));
        model.atLeast(name("order", from) + "_" + to, rise, 1 - stops);
      }
    }
  }

  private Variable position(int node) {
    return positions.computeIfAbsent(
        node, key -> model.integer(name("position", node), 0, problem.dueOn(day).length - 1));
  }

  private void take(int from, int to, double time, Values values) {
    legs(from, to).stream()
        .min(Comparator.comparingDouble(leg -> leg.miss(time)))
        .ifPresent(
            leg -> {
              values.set(leg.taken(), 1);
              values.set(leg.departure(), time);
            });
  }

  private List<Leg> taken(int from, Values solution) {
    return leaving.get(from).stream().filter(leg -> solution.chosen(leg.taken())).toList();
  }

  private String name(String family, int node) {
    return family + "_d" + (day + 1) + "_" + node;
  }
}
