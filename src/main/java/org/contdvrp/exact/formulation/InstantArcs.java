package org.contdvrp.exact.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/** Time rules out a day's subtours, except those that take none: there, positions must rise. */
public final class InstantArcs {
  /** Below this share of the day, a solver's rounding could hide an arc's duration. */
  private static final double INSTANT = 1e-4;

  private final Model model;
  private final Problem problem;
  private final int day;
  private final Map<Integer, Variable> positions = new HashMap<>();

  public InstantArcs(Model model, Problem problem, int day) {
    this.model = model;
    this.problem = problem;
    this.day = day;
  }

  /** Adds the rows of the arcs out of a customer, given its legs to each of the others. */
  public void order(int from, IntFunction<List<Leg>> legsTo) {
    int stops = problem.dueOn(day).length;
    double instant = INSTANT * TimeLimits.dayEnd(problem, day);
    for (int to : problem.dueOn(day)) {
      double duration = problem.service(day, from) + problem.travel().fastest(day, from, to);
      if (duration <= instant && !legsTo.apply(to).isEmpty()) {
        Linear rise = Linear.of(position(to)).add(-1, position(from));
        rise.add(-stops, Leg.count(legsTo.apply(to)));
        model.atLeast("order_d" + (day + 1) + "_" + from + "_" + to, rise, 1 - stops);
      }
    }
  }

  /** Sets the positions of a trip's stops. */
  public void encode(TimedRoute trip, Values values) {
    for (int place = 0; place < trip.stops().size(); place++) {
      Variable position = positions.get(problem.node(trip.stops().get(place).customer()));
      if (position != null) {
        values.set(position, place);
      }
    }
  }

  private Variable position(int node) {
    String name = "position_d" + (day + 1) + "_" + node;
    return positions.computeIfAbsent(
        node, key -> model.integer(name, 0, problem.dueOn(day).length - 1));
  }
}
