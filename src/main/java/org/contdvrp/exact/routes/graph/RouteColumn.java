package org.contdvrp.exact.routes.graph;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A route at the cost of its best departure. It may visit a customer twice. Equal by its stops. */
public final class RouteColumn {
  /** The customers in order; do not change them. */
  public final int[] stops;

  public final double cost;

  public RouteColumn(int[] stops, double cost) {
    this.stops = stops;
    this.cost = cost;
  }

  /** Returns the arc into a position; the one past the last is the way home. */
  public int arc(DayGraph graph, int position) {
    return graph.arc(
        position == 0 ? DEPOT : stops[position - 1],
        position == stops.length ? DEPOT : stops[position]);
  }

  public boolean usesOnly(DayGraph graph, BitSet arcs) {
    for (int position = 0; position <= stops.length; position++) {
      if (!arcs.get(arc(graph, position))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether no customer comes twice. */
  public boolean elementary() {
    return Arrays.stream(stops).distinct().count() == stops.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteColumn route && Arrays.equals(stops, route.stops);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(stops);
  }
}
