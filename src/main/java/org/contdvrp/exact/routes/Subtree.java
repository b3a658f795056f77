package org.contdvrp.exact.routes;

import java.util.BitSet;
import java.util.List;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.SubsetRow;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A part of all plans, and what is known of it. Its lists are shared, so they are never changed.
 */
final class Subtree {
  BitSet arcs;

  /** The customers that a carrier may take. */
  BitSet outsourceable;

  int leastRoutes;
  int mostRoutes;

  /** None of its plans costs less. */
  double bound;

  /** The columns and cuts of its linear program. */
  List<RouteColumn> columns = List.of();

  List<SubsetRow> cuts = List.of();

  /** Once they are listed: routes that make a best plan here, if any beats the run's. */
  @Nullable List<RouteColumn> listed;

  /** The gap within which the routes were last too many to list. */
  double crowdedGap = Double.POSITIVE_INFINITY;

  boolean root;

  /** Holds all plans. */
  Subtree(DayGraph graph) {
    Problem problem = graph.problem;
    root = true;
    arcs = graph.arcs();
    outsourceable = new BitSet();
    graph
        .customers()
        .filter(stop -> Double.isFinite(problem.carrierCost(stop)))
        .forEach(outsourceable::set);
    double demand =
        graph.customers().filter(stop -> !outsourceable.get(stop)).mapToDouble(graph::demand).sum();
    leastRoutes = (int) Math.ceil(demand / graph.capacity - 1e-9);
    mostRoutes = Math.min(problem.driver().count(), graph.size - 1);
  }

  /** Starts a child as a copy. */
  Subtree(Subtree parent) {
    arcs = (BitSet) parent.arcs.clone();
    outsourceable = (BitSet) parent.outsourceable.clone();
    leastRoutes = parent.leastRoutes;
    mostRoutes = parent.mostRoutes;
    bound = parent.bound;
    columns = parent.columns;
    cuts = parent.cuts;
    listed = parent.listed;
    crowdedGap = parent.crowdedGap;
  }

  /**
   * Takes the bound of some prices, and returns it.
   *
   * @param base as {@link Fractional#base}
   * @param floor no route has a lower reduced cost
   */
  double raiseBound(double base, double floor) {
    double proved = base + mostRoutes * Math.min(0, floor);
    bound = Math.max(bound, proved);
    return proved;
  }

  /** Drops the routes that use an arc which it does not have. */
  void dropRoutesOffItsArcs(DayGraph graph) {
    columns = columns.stream().filter(route -> route.usesOnly(graph, arcs)).toList();
    if (listed != null) {
      listed = listed.stream().filter(route -> route.usesOnly(graph, arcs)).toList();
    }
  }
}
