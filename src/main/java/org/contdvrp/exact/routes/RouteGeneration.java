package org.contdvrp.exact.routes;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.RoutePricer;
import org.contdvrp.exact.routes.pricing.RoutePricer.Priced;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** Column generation: solves a subtree's linear program over all of its routes. */
final class RouteGeneration {
  private static final int COLUMNS_KEPT_PER_ROW = 4;
  private static final int LISTED_AT_ONCE = 100;
  private static final double PENALTY_GROWTH = 4;

  /** Beyond this many times the cost to beat, a penalty would drown the costs in rounding. */
  private static final double MOST_PENALTY = 1e3;

  private final Run run;
  private final DayGraph graph;
  private final WorkGuard guard;
  private final RoutePricer pricer;
  private final RoutePlans plans;
  private final double firstPenalty;
  private double penalty;

  /** A solution, and the bound that its prices prove. */
  record Solved(Fractional solution, double bound) {}

  RouteGeneration(Run run, DayGraph graph, WorkGuard guard, RoutePricer pricer, RoutePlans plans) {
    this.run = run;
    this.graph = graph;
    this.guard = guard;
    this.pricer = pricer;
    this.plans = plans;
    double roundTrip =
        graph
            .customers()
            .mapToDouble(stop -> graph.leastCost(DEPOT, stop) + graph.leastCost(stop, DEPOT))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    firstPenalty = roundTrip > 0 ? 2 * roundTrip : plans.cutoff();
  }

  /** Returns the subtree's program over the columns that it has. */
  RouteProgram program(Subtree subtree) {
    return new RouteProgram(graph, subtree, penalty);
  }

  /**
   * Adds columns until none is missing or the subtree is cut off, and raises its bound. Returns
   * null where the solver fails.
   */
  @Nullable Solved solve(Subtree subtree, DoubleConsumer onBound) {
    penalty = Math.min(firstPenalty, plans.cutoff());
    int kept = COLUMNS_KEPT_PER_ROW * (graph.size + subtree.cuts.size());
    for (int failures = 0; failures < 2; kept += kept / 10) {
      try (RouteProgram program = program(subtree)) {
        Fractional solution = program.solve(run);
        for (; solution != null; solution = program.solve(run)) {
          guard.poll();
          if (solution.whole()) {
            plans.offer(solution.routes());
          }
          if (program.columns().size() > 3 * kept) {
            break;
          }
          Priced priced = price(subtree, solution, program::lacks);
          double shortfall = subtree.mostRoutes == 0 ? 0 : subtree.mostRoutes * priced.floor();
          double bound = solution.base() + Math.min(0, shortfall);
          subtree.bound = Math.max(subtree.bound, bound);
          onBound.accept(subtree.bound);
          boolean cutOff = subtree.bound >= plans.cutoff();
          if (!cutOff && priced.routes().isEmpty() && needsHigherPenalty(solution)) {
            penalty *= PENALTY_GROWTH;
            break;
          }
          if (cutOff || priced.routes().isEmpty()) {
            subtree.columns = best(program.columns(), solution, 2 * kept);
            return new Solved(solution, bound);
          }
          priced.routes().forEach(program::add);
        }
        guard.poll();
        // A new program has no basis, which is also what mends a solver that has failed.
        failures += solution == null ? 1 : 0;
        subtree.columns =
            solution == null
                ? List.copyOf(program.columns())
                : best(program.columns(), solution, kept);
      }
    }
    return null;
  }

  private boolean needsHigherPenalty(Fractional solution) {
    return solution.breaksRows() && penalty < MOST_PENALTY * plans.cutoff();
  }

  private Priced price(Subtree subtree, Fractional solution, Predicate<RouteColumn> isNew) {
    if (subtree.listed != null) {
      return inspect(subtree.listed, solution, isNew);
    }
    List<RouteColumn> guessed = pricer.guess(solution.prices(), subtree.arcs, isNew);
    // Prices that are held down by a penalty are not worth an exact answer.
    return guessed.isEmpty() && !(needsHigherPenalty(solution) && penalty < plans.cutoff())
        ? pricer.price(solution.prices(), subtree.arcs, isNew)
        : new Priced(guessed, Double.NEGATIVE_INFINITY);
  }

  private Priced inspect(
      List<RouteColumn> listed, Fractional solution, Predicate<RouteColumn> isNew) {
    List<RouteColumn> negative = new ArrayList<>();
    double floor = 0;
    for (RouteColumn route : listed) {
      double reduced = solution.reducedCost(route);
      floor = Math.min(floor, reduced);
      if (reduced < -solution.prices().rounding() && isNew.test(route)) {
        negative.add(route);
      }
    }
    return new Priced(cheapest(negative, solution, LISTED_AT_ONCE).toList(), floor);
  }

  /** Returns the solution's routes, and some others of least reduced cost. */
  static List<RouteColumn> best(List<RouteColumn> routes, Fractional solution, int count) {
    return Stream.concat(solution.routes().stream(), cheapest(routes, solution, count))
        .distinct()
        .toList();
  }

  static Stream<RouteColumn> cheapest(List<RouteColumn> routes, Fractional solution, int count) {
    record Reduced(RouteColumn route, double cost) {}
    return routes.stream()
        .map(route -> new Reduced(route, solution.reducedCost(route)))
        .sorted(Comparator.comparingDouble(Reduced::cost))
        .limit(count)
        .map(Reduced::route);
  }
}
