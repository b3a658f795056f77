package org.contdvrp.exact.slots.day;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/**
 * The rows of one day on whole trips: loading, when they may leave, how long they last and what
 * they carry. With no trip index, each stop hands its trip's values on to the next.
 */
final class TripRules {
  private final Model model;
  private final Problem problem;
  private final int day;
  private final DayLegs legs;
  private final TripLinks links;
  private final int[] stops;
  private final double dayEnd;
  private final double tolerance;

  /** Continuous variables share one grid, so a full vehicle counts as much as a whole day. */
  private final double cargoScale;

  private final Map<Value, Map<Integer, Variable>> variables = new EnumMap<>(Value.class);
  private final Map<Integer, Variable> pastHorizon = new TreeMap<>();

  /** What a stop knows of its trip. */
  private enum Value {
    /** When the trip leaves, at its first stop; else 0. */
    DEPARTURE,
    /** When the trip is back, at its last stop; else 0. */
    RETURN,
    /** The loading time of this stop and the later ones. */
    LOADING,
    /** When the trip's loading begins. */
    TRIP_BEGIN,
    /** When the driver's first loading begins. */
    DAY_BEGIN,
    /** The demand of this stop and the later ones. */
    CARGO
  }

  TripRules(Model model, Problem problem, int day, DayLegs legs, TripLinks links) {
    this.model = model;
    this.problem = problem;
    this.day = day;
    this.legs = legs;
    this.links = links;
    boolean needed =
        TimeLimits.heldAtDepot(problem) || Double.isFinite(problem.driver().longestTrip());
    stops = needed ? problem.dueOn(day) : new int[0];
    dayEnd = TimeLimits.dayEnd(problem, day);
    tolerance = TimeLimits.tolerance(problem);
    double capacity = problem.rules().capacity() + Rules.TOLERANCE;
    cargoScale = dayEnd / capacity;
    boolean overloadable =
        Arrays.stream(stops).mapToDouble(node -> problem.demand(day, node)).sum() > capacity;
    for (int node : stops) {
      timeEnds(node);
      if (problem.rules().loadingShare() > 0) {
        addUpLoading(node);
      }
      if (TimeLimits.heldAtDepot(problem)) {
        followEarlierTrip(node);
        leaveWhenLoaded(node);
      }
      limitTrip(node);
      if (TimeLimits.severalTrips(problem)) {
        limitDay(node);
      }
      if (TimeLimits.severalTrips(problem) && overloadable) {
        limitCargo(node);
      }
    }
  }

  Collection<Variable> choices() {
    return pastHorizon.values();
  }

  void encode(List<TimedRoute> workingDay, Values values) {
    double dayBegin = workingDay.get(0).departure() - workingDay.get(0).loadingTime();
    for (TimedRoute trip : workingDay) {
      int[] nodes = trip.stops().stream().mapToInt(stop -> problem.node(stop.customer())).toArray();
      set(Value.DEPARTURE, nodes[0], trip.departure(), values);
      set(Value.RETURN, nodes[nodes.length - 1], trip.returnTime(), values);
      Variable past = pastHorizon.get(nodes[0]);
      if (past != null && trip.departure() > TimeLimits.horizon(problem)) {
        values.set(past, 1);
      }
      double loading = 0;
      double cargo = 0;
      for (int place = nodes.length - 1; place >= 0; place--) {
        int node = nodes[place];
        loading += TimeLimits.loading(problem, day, node);
        cargo += cargoScale * problem.demand(day, node);
        set(Value.LOADING, node, loading, values);
        set(Value.CARGO, node, cargo, values);
        set(Value.TRIP_BEGIN, node, trip.departure() - trip.loadingTime(), values);
        set(Value.DAY_BEGIN, node, dayBegin, values);
      }
    }
  }

  /** Loading begins at time 0 or later, and ends with the departure. */
  private void timeEnds(int node) {
    model.equal(
        legs.name("departs", node),
        Leg.departure(legs.between(0, node)).add(-1, at(Value.DEPARTURE, node)),
        0);
    model.equal(
        legs.name("returns", node),
        Leg.arrival(legs.between(node, 0)).add(-1, at(Value.RETURN, node)),
        0);
    Linear idle = at(Value.DEPARTURE, node).add(-1, at(Value.TRIP_BEGIN, node));
    if (problem.rules().loadingShare() > 0) {
      idle.add(-1, at(Value.LOADING, node));
    }
    model.zeroIf(legs.name("loads", node), legs.driven(0, node), idle);
  }

  private void addUpLoading(int node) {
    Linear later = at(Value.LOADING, node).add(-TimeLimits.loading(problem, day, node));
    model.zeroIf(legs.name("add_loading", node, 0), legs.driven(node, 0), later);
    for (int to : others(node)) {
      model.zeroIf(
          legs.name("add_loading", node, to),
          legs.driven(node, to),
          at(Value.LOADING, to).add(-1, later));
    }
  }

  private void followEarlierTrip(int node) {
    for (int from : others(node)) {
      Linear overlap = at(Value.RETURN, from).add(-1, at(Value.TRIP_BEGIN, node));
      model.notPositiveIf(legs.name("follows", from, node), links.link(from, node), overlap);
    }
  }

  /** With fixed departures, or past the horizon, loading begins as soon as the vehicle is free. */
  private void leaveWhenLoaded(int node) {
    Linear prompt = problem.flexible() ? passesHorizon(node) : legs.driven(0, node);
    Linear first = new Linear().add(1, prompt).add(-1, links.into(node));
    model.notPositiveIf(legs.name("prompt", 0, node), first, at(Value.TRIP_BEGIN, node));
    for (int from : others(node)) {
      Linear both = links.link(from, node);
      if (problem.flexible()) {
        both.add(1, prompt).add(-1);
      }
      Linear pause = at(Value.TRIP_BEGIN, node).add(-1, at(Value.RETURN, from));
      model.notPositiveIf(legs.name("prompt", from, node), both, pause);
    }
  }

  private Linear passesHorizon(int node) {
    double horizon = TimeLimits.horizon(problem);
    double room = Leg.lastDeparture(legs.between(0, node)) - horizon;
    if (room <= 0) {
      return new Linear();
    }
    Variable past = model.binary(legs.name("past_horizon", node));
    pastHorizon.put(node, past);
    model.atMost(legs.name("horizon", node), at(Value.DEPARTURE, node).add(-room, past), horizon);
    return Linear.of(past);
  }

  private void limitTrip(int node) {
    double limit = problem.driver().longestTrip() + tolerance;
    if (limit < dayEnd) {
      model.atMost(
          legs.name("longest_trip", node),
          at(Value.RETURN, node).add(-1, at(Value.TRIP_BEGIN, node)),
          limit);
      for (int to : others(node)) {
        Linear rise = at(Value.TRIP_BEGIN, to).add(-1, at(Value.TRIP_BEGIN, node));
        model.notPositiveIf(legs.name("keep_trip_begin", node, to), legs.driven(node, to), rise);
      }
    }
  }

  private void limitDay(int node) {
    double limit = problem.rules().maxDuration() + tolerance;
    if (limit < dayEnd) {
      model.atMost(
          legs.name("longest_day", node),
          at(Value.RETURN, node).add(-1, at(Value.DAY_BEGIN, node)),
          limit);
      model.atMost(
          legs.name("day_first", node),
          at(Value.DAY_BEGIN, node).add(-1, at(Value.TRIP_BEGIN, node)),
          0);
      for (int to : others(node)) {
        Linear rise = at(Value.DAY_BEGIN, to).add(-1, at(Value.DAY_BEGIN, node));
        model.notPositiveIf(legs.name("keep_day_begin", node, to), links.next(node, to), rise);
      }
    }
  }

  private void limitCargo(int node) {
    Linear missing =
        new Linear().add(cargoScale * problem.demand(day, node)).add(-1, at(Value.CARGO, node));
    model.notPositiveIf(legs.name("add_cargo", node, 0), legs.driven(node, 0), missing);
    for (int to : others(node)) {
      model.notPositiveIf(
          legs.name("add_cargo", node, to),
          legs.driven(node, to),
          at(Value.CARGO, to).add(1, missing));
    }
  }

  private int[] others(int node) {
    return Arrays.stream(stops).filter(other -> other != node).toArray();
  }

  /** Returns a stop's variable, which joins the model when a row first needs it. */
  private Linear at(Value value, int node) {
    String family = value.name().toLowerCase(Locale.ROOT);
    return Linear.of(
        variables
            .computeIfAbsent(value, key -> new HashMap<>())
            .computeIfAbsent(node, key -> model.continuous(legs.name(family, node), 0, dayEnd)));
  }

  private void set(Value value, int node, double amount, Values values) {
    Variable variable = variables.getOrDefault(value, Map.of()).get(node);
    if (variable != null) {
      values.set(variable, amount);
    }
  }
}
