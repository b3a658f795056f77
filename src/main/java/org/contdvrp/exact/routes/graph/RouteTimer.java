package org.contdvrp.exact.routes.graph;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest departure for an order of stops. For one thread. */
public final class RouteTimer {
  private final DayGraph graph;
  private final Sweep sweep;

  /** A departure, and what the route then costs. */
  public record Timed(double departure, double cost) {}

  /** Lets the times pass their limits by a margin. */
  public RouteTimer(DayGraph graph, double margin) {
    this.graph = graph;
    sweep = new Sweep(graph, false, margin);
  }

  /** Returns the best departure, or null where the route breaks a rule at every one. */
  public @Nullable Timed time(int[] stops) {
    double load = 0;
    for (int stop : stops) {
      load += graph.demand(stop);
    }
    if (load > graph.capacity) {
      return null;
    }
    Timed best = null;
    for (TimePiece piece : returns(stops)) {
      double first = piece.firstValue + graph.rate * piece.from;
      double last = piece.lastValue + graph.rate * piece.until;
      if (best == null || Math.min(first, last) < best.cost) {
        best =
            first <= last
                ? new Timed(piece.firstDeparture, first)
                : new Timed(piece.lastDeparture, last);
      }
    }
    return best;
  }

  /** Returns the route at its least cost, or null where it breaks a rule. */
  public @Nullable RouteColumn column(int[] stops) {
    Timed timed = time(stops);
    return timed == null ? null : new RouteColumn(stops, timed.cost);
  }

  private List<TimePiece> returns(int[] stops) {
    TimePiece start = new TimePiece();
    sweep.begin(start);
    List<TimePiece> pieces = List.of(start);
    for (int position = 0; position <= stops.length; position++) {
      List<TimePiece> next = new ArrayList<>();
      for (TimePiece piece : pieces) {
        sweep.step(
            piece,
            position == 0 ? DEPOT : stops[position - 1],
            position == stops.length ? DEPOT : stops[position],
            moved -> {
              TimePiece kept = new TimePiece();
              kept.copy(moved);
              next.add(kept);
            });
      }
      pieces = next;
    }
    return pieces;
  }
}
