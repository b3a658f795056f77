package org.contdvrp.exact.routes;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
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
  private static final int COLUMNS_KEPT_PER_ROW = 10;
  private static final int LISTED_AT_ONCE = 100;
  private static final double PENALTY_GROWTH = 4;

  // How far from the best prices towards the program's the pricing looks first, and next.
  private static final double FIRST_SHARE = 0.2;
  private static final double SHARE_STEP = 0.5;

  /** Beyond this many times the cost to beat, a penalty would drown the costs in rounding. */
  private static final double MOST_PENALTY = 1e3;

  private final Run run;
  private final DayGraph graph;
  private final WorkGuard guard;
  private final RoutePricer pricer;
  private final RoutePlans plans;
  private final double firstPenalty;
  private double penalty;
  private @Nullable PriceCentre centre;

  /** A solution, and the bound that its prices prove. */
  record Solved(Fractional solution, double bound) {}

  /** New routes, and the bound of the prices that were tried last. */
  private record Found(List<RouteColumn> routes, double bound) {}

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
    centre = null;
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
          List<RouteColumn> listed = subtree.listed;
          Found priced =
              listed == null
                  ? price(subtree, solution, program)
                  : inspect(subtree, listed, solution, program);
          onBound.accept(subtree.bound);
          boolean cutOff = subtree.bound >= plans.cutoff();
          if (!cutOff && priced.routes().isEmpty() && needsHigherPenalty(solution)) {
            penalty *= PENALTY_GROWTH;
            break;
          }
          if (cutOff || priced.routes().isEmpty()) {
            subtree.columns = best(program.columns(), solution, kept);
            return new Solved(solution, priced.bound());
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

  /** Prices ever nearer to the solution's own prices, until a route turns up that it lacks. */
  private Found price(Subtree subtree, Fractional solution, RouteProgram program) {
    // Prices that a penalty holds down are not worth an exact answer.
    boolean exact = !needsHigherPenalty(solution) || penalty >= plans.cutoff();
    double count = Math.max(1, solution.routeCount());
    PriceCentre best = centre;
    List<RouteColumn> all = new ArrayList<>();
    for (double share = best == null ? 1 : FIRST_SHARE; ; share = Math.min(1, share + SHARE_STEP)) {
      PriceCentre trial =
          best == null || share == 1
              ? new PriceCentre(solution.prices(), solution.base())
              : best.towards(solution, share);
      List<RouteColumn> routes = pricer.guess(trial.prices, subtree.arcs, program::lacks);
      double bound = Double.NEGATIVE_INFINITY;
      if (routes.isEmpty() && exact) {
        Priced priced = pricer.price(trial.prices, subtree.arcs, program::lacks);
        routes = priced.routes();
        bound = subtree.raiseBound(trial.base, priced.floor());
      }
      all.addAll(routes);
      trial.see(all);
      trial.see(program.columns());
      if (best != null) {
        best.see(routes);
      }
      if (best == null || trial.estimate(count) >= best.estimate(count)) {
        best = trial;
      }
      centre = best;
      if (share == 1 || bound >= plans.cutoff() || routes.stream().anyMatch(solution::gainsFrom)) {
        return new Found(share == 1 && routes.isEmpty() ? routes : all, bound);
      }
    }
  }

  private static Found inspect(
      Subtree subtree, List<RouteColumn> listed, Fractional solution, RouteProgram program) {
    List<RouteColumn> negative = new ArrayList<>();
    double floor = 0;
    for (RouteColumn route : listed) {
      double reduced = solution.reducedCost(route);
      floor = Math.min(floor, reduced);
      if (reduced < -solution.prices().rounding() && program.lacks(route)) {
        negative.add(route);
      }
    }
    return new Found(
        cheapest(negative, solution, LISTED_AT_ONCE).toList(),
        subtree.raiseBound(solution.base(), floor));
  }

  /** Returns the solution's routes, and some others of least reduced cost. */
  private static List<RouteColumn> best(List<RouteColumn> routes, Fractional solution, int count) {
    return Stream.concat(solution.routes().stream(), cheapest(routes, solution, count))
        .distinct()
        .toList();
  }

  private static Stream<RouteColumn> cheapest(
      List<RouteColumn> routes, Fractional solution, int count) {
    record Reduced(RouteColumn route, double cost) {}
    return routes.stream()
        .map(route -> new Reduced(route, solution.reducedCost(route)))
        .sorted(Comparator.comparingDouble(Reduced::cost))
        .limit(count)
        .map(Reduced::route);
  }
}
