package org.contdvrp.exact.routes;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.milp.solver.SolverOutcome;
import org.contdvrp.run.Run;

/** The partition of the customers into some elementary routes, as a model for CP-SAT or SCIP. */
final class RoutePartition {
  private final Model model = new Model();
  private final List<RouteColumn> routes;
  private final List<Variable> chosen = new ArrayList<>();
  private final RoutePlans plans;
  private final double cutoff;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Holds the subtree's plans of these routes that would beat the run's best. */
  RoutePartition(DayGraph graph, Subtree subtree, List<RouteColumn> routes, RoutePlans plans) {
    this.routes = routes;
    this.plans = plans;
    cutoff = plans.cutoff();
    Linear cost = new Linear();
    List<Linear> visits = IntStream.range(0, graph.size).mapToObj(stop -> new Linear()).toList();
    for (RouteColumn route : routes) {
      Variable used = model.binary("x_" + chosen.size());
      chosen.add(used);
      cost.add(route.cost, used);
      visits.get(DEPOT).add(1, used);
      for (int stop : route.stops) {
        visits.get(stop).add(1, used);
      }
    }
    for (int stop = 1; stop < graph.size; stop++) {
      if (subtree.outsourceable.get(stop)) {
        Variable outsourced = model.binary("z_" + stop);
        visits.get(stop).add(1, outsourced);
        cost.add(graph.problem.carrierCost(stop), outsourced);
      }
      model.equal("serve_" + stop, visits.get(stop), 1);
    }
    Variable count = model.integer("routes", subtree.leastRoutes, subtree.mostRoutes);
    model.equal("counted", visits.get(DEPOT).add(-1, count), 0);
    model.atMost("target", cost, cutoff);
    model.minimise(cost);
  }

  /** Offers the run each solution, and returns a cost that no plan of these routes is below. */
  double solve(Run run, Backend backend, double seconds) {
    SolverJob job =
        new SolverJob(
            model,
            null,
            Math.min(seconds, run.remaining()),
            Rounds.SOLVER_GAP,
            1,
            run.settings().seed(),
            this::offer,
            proved -> bound = Math.max(bound, proved),
            run::stopped);
    boolean none = backend.solve(job).ending() == SolverOutcome.Ending.INFEASIBLE;
    return none ? cutoff : Math.min(cutoff, bound);
  }

  private void offer(Values solution) {
    plans.offer(
        IntStream.range(0, routes.size())
            .filter(index -> solution.chosen(chosen.get(index)))
            .mapToObj(routes::get)
            .toList());
  }
}
