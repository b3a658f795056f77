package org.contdvrp.exact.weeks.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/**
 * Some trips of one driver in order, and the departures that are still open to each. Times never
 * fall as a departure rises, so every rule between two trips narrows their spans.
 */
final class DepartureIntervals {
  /** Spans can shrink by ever smaller amounts, so narrowing them ends after this many rounds. */
  private static final int NARROWING_ROUNDS = 3;

  /** Room for floating-point error where one trip leaves right after another. */
  private static final double ROUNDING = Rules.TOLERANCE / 100;

  private final Problem problem;
  private final List<TourCurve> trips;
  private final int[] nodes;
  private final double[] first;
  private final double[] last;

  /** Starts with all departures of some trips, in which those of a day stand together. */
  DepartureIntervals(Problem problem, List<TourCurve> trips) {
    this.problem = problem;
    this.trips = trips;
    nodes = trips.stream().flatMapToInt(trip -> Arrays.stream(trip.stops())).distinct().toArray();
    first = trips.stream().mapToDouble(TourCurve::earliest).toArray();
    last = trips.stream().mapToDouble(TourCurve::latest).toArray();
  }

  private DepartureIntervals(DepartureIntervals other) {
    problem = other.problem;
    trips = other.trips;
    nodes = other.nodes;
    first = other.first.clone();
    last = other.last.clone();
  }

  double leastCost() {
    double cost = 0;
    for (int index = 0; index < trips.size(); index++) {
      cost += trips.get(index).leastCost(first[index], last[index]);
    }
    return cost;
  }

  /** Cuts the widest span with a breakpoint in two. Returns nothing where all are linear. */
  List<DepartureIntervals> halves() {
    int widest = -1;
    double width = 0;
    for (int index = 0; index < trips.size(); index++) {
      if (last[index] - first[index] > width && !Double.isNaN(middle(index))) {
        widest = index;
        width = last[index] - first[index];
      }
    }
    if (widest < 0) {
      return List.of();
    }
    DepartureIntervals early = new DepartureIntervals(this);
    DepartureIntervals late = new DepartureIntervals(this);
    early.last[widest] = middle(widest);
    late.first[widest] = middle(widest);
    return List.of(early, late);
  }

  /** Drops the departures that break a rule, and returns false where a trip has none left. */
  boolean narrow() {
    for (int round = 0; round < NARROWING_ROUNDS; round++) {
      for (int node : nodes) {
        if (!narrowBySpread(node)) {
          return false;
        }
      }
      for (int index = 0; index < trips.size(); index++) {
        if (!narrowWithinDay(index)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Returns the program for linear spans. A trip's variable leans from its first departure to its
   * last.
   */
  Model program() {
    Model model = new Model();
    Linear cost = new Linear();
    for (int index = 0; index < trips.size(); index++) {
      model.continuous("lean_" + index, 0, 1);
      cost.add(1, along(model, index, trips.get(index)::cost));
      limitSpreads(model, index);
      limitDurations(model, index);
      followEarlierTrip(model, index);
    }
    model.minimise(cost);
    return model;
  }

  /** Returns the routes of a solution of the {@link #program}. */
  List<Route> routes(Model program, Values leans) {
    List<Route> routes = new ArrayList<>();
    for (int index = 0; index < trips.size(); index++) {
      double departure = along(program, index, time -> time).value(leans);
      routes.add(trips.get(index).route(index - firstOfDay(index) + 1, departure));
    }
    return routes;
  }

  private double middle(int index) {
    return trips.get(index).middleBreakpoint(first[index], last[index]);
  }

  private boolean narrowBySpread(int node) {
    double spread = problem.rules().maxSpread() + TimeLimits.tolerance(problem);
    double opens = Double.NEGATIVE_INFINITY;
    double closes = Double.POSITIVE_INFINITY;
    for (int index = 0; index < trips.size(); index++) {
      TourCurve trip = trips.get(index);
      if (trip.visits(node)) {
        opens = Math.max(opens, trip.start(node, first[index]) - spread);
        closes = Math.min(closes, trip.start(node, last[index]) + spread);
      }
    }
    for (int index = 0; index < trips.size(); index++) {
      TourCurve trip = trips.get(index);
      if (trip.visits(node)
          && !keep(index, trip.firstDeparture(node, opens), trip.lastDeparture(node, closes))) {
        return false;
      }
    }
    return true;
  }

  private boolean narrowWithinDay(int index) {
    TourCurve trip = trips.get(index);
    if (!keep(index, trip.firstShortEnough(first[index]), trip.lastShortEnough(last[index]))) {
      return false;
    }
    int opener = firstOfDay(index);
    if (opener == index) {
      return true;
    }
    TourCurve before = trips.get(index - 1);
    double gap = trip.loading() - ROUNDING;
    double longest = longestDayAfterLoading(opener);
    return keep(
            index,
            before.start(0, first[index - 1]) + gap,
            trip.lastDeparture(0, last[opener] + longest))
        && keep(index - 1, 0, before.lastDeparture(0, last[index] - gap))
        && keep(opener, trip.start(0, first[index]) - longest, Double.POSITIVE_INFINITY);
  }

  private boolean keep(int index, double from, double until) {
    first[index] = Math.max(first[index], from);
    last[index] = Math.min(last[index], until);
    return first[index] <= last[index];
  }

  private void limitSpreads(Model model, int index) {
    double spread = problem.rules().maxSpread() + TimeLimits.tolerance(problem);
    for (int node : trips.get(index).stops()) {
      for (int other = 0; other < index; other++) {
        if (trips.get(other).visits(node)) {
          atMost(model, start(model, index, node).add(-1, start(model, other, node)), spread);
          atMost(model, start(model, other, node).add(-1, start(model, index, node)), spread);
        }
      }
    }
  }

  private void limitDurations(Model model, int index) {
    if (Double.isFinite(problem.driver().longestTrip())) {
      atMost(model, along(model, index, trips.get(index)::excess), 0);
    }
    int opener = firstOfDay(index);
    if (opener < index) {
      Linear away = start(model, index, 0).add(-1, along(model, opener, time -> time));
      atMost(model, away, longestDayAfterLoading(opener));
    }
  }

  /** A trip leaves once it is loaded, and past the horizon no later. */
  private void followEarlierTrip(Model model, int index) {
    if (firstOfDay(index) < index) {
      Linear pause =
          along(model, index, time -> time)
              .add(-1, start(model, index - 1, 0))
              .add(-trips.get(index).loading());
      atMost(model, new Linear().add(-1, pause), ROUNDING);
      if (first[index] > TimeLimits.horizon(problem)) {
        atMost(model, pause, ROUNDING);
      }
    }
  }

  private double longestDayAfterLoading(int opener) {
    return problem.rules().maxDuration()
        + TimeLimits.tolerance(problem)
        - trips.get(opener).loading();
  }

  private int firstOfDay(int index) {
    int opener = index;
    while (opener > 0 && trips.get(opener - 1).day() == trips.get(index).day()) {
      opener--;
    }
    return opener;
  }

  private Linear start(Model model, int index, int node) {
    return along(model, index, departure -> trips.get(index).start(node, departure));
  }

  private Linear along(Model model, int index, DoubleUnaryOperator ofDeparture) {
    double atFirst = ofDeparture.applyAsDouble(first[index]);
    double rise = ofDeparture.applyAsDouble(last[index]) - atFirst;
    return new Linear()
        .add(atFirst)
        .add(Math.abs(rise) < ROUNDING / 100 ? 0 : rise, model.variables().get(index));
  }

  private static void atMost(Model model, Linear expression, double limit) {
    if (Double.isFinite(limit)) {
      model.atMost("rule_" + model.rowCount(), expression, limit);
    }
  }
}
