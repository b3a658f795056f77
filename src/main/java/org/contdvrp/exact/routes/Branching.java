package org.contdvrp.exact.routes;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.exact.routes.Fractional.Share;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.run.Run;

/** Splits a subtree: on the number of routes, on a carrier's customer, or else on an arc. */
final class Branching {
  private static final int ARCS_TRIED = 8;
  private static final double CLEARLY_FRACTIONAL = 1e-4;

  private final Run run;
  private final DayGraph graph;
  private final RouteGeneration generation;

  Branching(Run run, DayGraph graph, RouteGeneration generation) {
    this.run = run;
    this.graph = graph;
    this.generation = generation;
  }

  /** Returns two parts that both exclude the solution, or none where nothing is fractional. */
  List<Subtree> split(Subtree subtree, Fractional solution) {
    double routes = solution.routeCount();
    double[] served = new double[graph.size];
    Map<Integer, Double> flows = new TreeMap<>();
    for (Share share : solution.shares()) {
      for (int stop : share.route().stops) {
        served[stop] += share.amount();
      }
      for (int position = 0; position <= share.route().stops.length; position++) {
        flows.merge(share.route().arc(graph, position), share.amount(), Double::sum);
      }
    }
    if (fractional(routes) && routes > subtree.leastRoutes && routes < subtree.mostRoutes) {
      return onRoutes(subtree, (int) routes);
    }
    List<Subtree> parts =
        subtree.outsourceable.stream()
            .filter(stop -> fractional(served[stop]))
            .boxed()
            .min(Comparator.comparingDouble(stop -> Math.abs(served[stop] - 0.5)))
            .map(stop -> onCarrier(subtree, stop))
            .orElse(List.of());
    return parts.isEmpty() ? onBestArc(subtree, solution, flows) : parts;
  }

  /** Strong branching: tries the most fractional arcs on the columns that there are. */
  private List<Subtree> onBestArc(
      Subtree subtree, Fractional solution, Map<Integer, Double> flows) {
    List<List<Subtree>> candidates =
        flows.entrySet().stream()
            .filter(flow -> fractional(flow.getValue()))
            .sorted(Comparator.comparingDouble(flow -> Math.abs(flow.getValue() - 0.5)))
            .map(flow -> onArc(subtree, flow.getKey()))
            .filter(parts -> parts.stream().noneMatch(part -> part.arcs.equals(subtree.arcs)))
            .limit(ARCS_TRIED)
            .toList();
    List<Subtree> best = List.of();
    double bestScore = -1;
    try (RouteProgram program = generation.program(subtree)) {
      for (List<Subtree> parts : candidates) {
        double score = 1;
        for (Subtree part : parts) {
          double cost = program.costWithout(route -> !route.usesOnly(graph, part.arcs), run);
          score *= Math.max(cost - solution.objective(), Run.OPTIMALITY_GAP * solution.objective());
        }
        if (best.isEmpty() || score > bestScore) {
          best = parts;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private static List<Subtree> onRoutes(Subtree subtree, int fewer) {
    Subtree few = new Subtree(subtree);
    Subtree many = new Subtree(subtree);
    few.mostRoutes = fewer;
    many.leastRoutes = fewer + 1;
    return List.of(few, many);
  }

  private List<Subtree> onCarrier(Subtree subtree, int stop) {
    Subtree own = new Subtree(subtree);
    Subtree carried = new Subtree(subtree);
    own.outsourceable.clear(stop);
    carried.arcs.clear(graph.arc(stop, DEPOT), graph.arc(stop + 1, DEPOT));
    return List.of(own, carried);
  }

  private List<Subtree> onArc(Subtree subtree, int arc) {
    int from = arc / graph.size;
    int to = arc % graph.size;
    Subtree without = new Subtree(subtree);
    Subtree with = new Subtree(subtree);
    without.arcs.clear(arc);
    for (int other = 0; other < graph.size; other++) {
      if (from != DEPOT && other != to) {
        with.arcs.clear(graph.arc(from, other));
      }
      if (to != DEPOT && other != from) {
        with.arcs.clear(graph.arc(other, to));
      }
    }
    return List.of(without, with);
  }

  private static boolean fractional(double value) {
    return Math.abs(value - Math.rint(value)) > CLEARLY_FRACTIONAL;
  }
}
