package org.contdvrp.exact.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.graph.RouteTimer;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.timing.TimeLimits;

/** Turns routes into the run's plans and back, and knows the cost to beat. */
final class RoutePlans {
  /** A plan must be this share cheaper to count as better: half of the gap that is optimal. */
  private static final double BETTER = Run.OPTIMALITY_GAP / 2;

  private final Run run;
  private final DayGraph graph;
  private final Problem problem;
  private final double ceiling;
  private final RouteTimer tolerant;
  private final RouteTimer strict;

  RoutePlans(Run run, DayGraph graph) {
    this.run = run;
    this.graph = graph;
    problem = graph.problem;
    ceiling = graph.ceiling();
    tolerant = new RouteTimer(graph, TimeLimits.tolerance(problem));
    strict = new RouteTimer(graph, Rules.TOLERANCE / 1000);
  }

  /** Returns the cost that a plan must be below to matter. */
  double cutoff() {
    return Math.min(ceiling, run.upperBound() * (1 - BETTER));
  }

  /** Returns the routes of the run's best plan, and one for each customer alone. */
  List<RouteColumn> firstColumns() {
    List<int[]> orders = new ArrayList<>();
    graph.customers().forEach(stop -> orders.add(new int[] {stop}));
    Schedule best = run.best();
    if (best != null) {
      best.plan()
          .routes()
          .forEach(route -> orders.add(route.stops().stream().mapToInt(problem::node).toArray()));
    }
    return orders.stream().map(tolerant::column).filter(Objects::nonNull).toList();
  }

  /**
   * Offers the run a plan of some routes, with the other customers at the carrier's. It leaves the
   * tolerance of the limits alone, unless that costs the proof.
   */
  void offer(List<RouteColumn> routes) {
    BitSet served = new BitSet();
    routes.forEach(route -> Arrays.stream(route.stops).forEach(served::set));
    double cost =
        routes.stream().mapToDouble(route -> route.cost).sum()
            + graph
                .customers()
                .filter(stop -> !served.get(stop))
                .mapToDouble(problem::carrierCost)
                .sum();
    for (RouteTimer timer : List.of(strict, tolerant)) {
      if (cost < run.upperBound() * (1 - BETTER / 2)) {
        offer(routes, timer);
      }
    }
  }

  private void offer(List<RouteColumn> columns, RouteTimer timer) {
    List<Route> routes = new ArrayList<>();
    for (RouteColumn column : columns) {
      RouteTimer.Timed timed = timer.time(column.stops);
      if (timed == null) {
        return;
      }
      List<String> ids = problem.ids(column.stops, 0, column.stops.length);
      routes.add(new Route(1, routes.size() + 1, 1, timed.departure(), ids));
    }
    run.offer(FixedDrivers.plan(problem, routes));
  }
}
