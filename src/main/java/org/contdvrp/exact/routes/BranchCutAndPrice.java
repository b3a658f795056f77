package org.contdvrp.exact.routes;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.contdvrp.exact.routes.RouteGeneration.Solved;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.RoutePricer;
import org.contdvrp.exact.routes.pricing.SubsetRow;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.run.Run;

/**
 * Works on the subtree with the lowest bound: tightens its relaxation while that pays, lists its
 * routes once the gap is small, and else splits it.
 */
final class BranchCutAndPrice {
  /** A round that closes less than this share of the gap is a poor one. */
  private static final double POOR_PROGRESS = 0.03;

  /** Cuts slow the pricing down, so they wait until the solution has no more routes with cycles. */
  private static final double FEW_CYCLIC_ROUTES = 0.5;

  /** A listing that failed is tried again once the gap has shrunk to this share. */
  private static final double SHRUNK = 0.6;

  /** Against a poor plan or none, progress is measured by a gap of this share of the bound. */
  private static final double USUAL_GAP = 0.05;

  /** A listing may take a label for this much of the work so far. */
  private static final long WORK_PER_LISTING_LABEL = 1000;

  /** The share of the time so far that the solver gets to make a plan of the columns in hand. */
  private static final double SHARE_FOR_PLANS = 0.1;

  private final Run run;
  private final Backend backend;
  private final RoutesParameters parameters;
  private final WorkGuard guard;
  private final DayGraph graph;
  private final RoutePricer pricer;
  private final RoutePlans plans;
  private final RouteGeneration generation;
  private final Branching branching;
  private final PriorityQueue<Subtree> open =
      new PriorityQueue<>(Comparator.comparingDouble(subtree -> subtree.bound));

  /** The least bound of the subtrees that rounding let neither close nor split. */
  private double unsettled = Double.POSITIVE_INFINITY;

  private int relaxations;

  BranchCutAndPrice(Run run, Backend backend, RoutesParameters parameters) {
    this.run = run;
    this.backend = backend;
    this.parameters = parameters;
    guard = new WorkGuard(() -> run.stopped() || run.closed(), parameters.bytes());
    guard.poll();
    graph = new DayGraph(run.problem());
    guard.poll();
    pricer = new RoutePricer(graph, guard, parameters.neighbours(), parameters.bytes());
    plans = new RoutePlans(run, graph);
    generation = new RouteGeneration(run, graph, guard, pricer, plans);
    branching = new Branching(run, graph, generation);
  }

  /** Returns whether no plan is left that beats the run's best. The guard may end it before. */
  boolean prove() {
    Subtree root = new Subtree(graph);
    root.columns = plans.firstColumns();
    if (root.leastRoutes <= root.mostRoutes) {
      open.add(root);
    }
    while (!open.isEmpty() && open.element().bound < plans.cutoff()) {
      Subtree subtree = open.remove();
      report(subtree.bound);
      guard.poll();
      explore(subtree);
    }
    if (run.best() != null) {
      run.raiseBound(Math.min(unsettled, plans.cutoff()));
    }
    return unsettled >= plans.cutoff();
  }

  private void explore(Subtree subtree) {
    subtree.dropRoutesOffItsArcs(graph);
    int poorRounds = 0;
    double before = subtree.root ? Double.NEGATIVE_INFINITY : subtree.bound;
    for (int round = 0; ; round++) {
      dropForbiddenCycles(subtree);
      Solved solved = generation.solve(subtree, this::report);
      if (solved == null) {
        unsettled = Math.min(unsettled, subtree.bound);
        return;
      }
      Fractional solution = solved.solution();
      if (subtree.bound < plans.cutoff()) {
        lookForPlan(subtree);
      }
      if (subtree.bound >= plans.cutoff()) {
        return;
      }
      double gap = Math.min(plans.cutoff() - subtree.bound, USUAL_GAP * subtree.bound);
      poorRounds += round > 0 && subtree.bound - before <= POOR_PROGRESS * gap ? 1 : 0;
      before = subtree.bound;
      if (narrow(subtree, solved)) {
        continue;
      }
      if (subtree.listed != null && subtree.listed.size() <= parameters.solverRoutes()) {
        close(subtree, subtree.listed);
        return;
      }
      if (poorRounds >= Math.min(parameters.poorRounds(), subtree.root ? Integer.MAX_VALUE : 1)
          || !tighten(subtree, solution)) {
        branch(subtree, solved);
        return;
      }
    }
  }

  /** Drops what cannot be in a better plan, and returns whether it has just listed the routes. */
  private boolean narrow(Subtree subtree, Solved solved) {
    Fractional solution = solved.solution();
    double gap = plans.cutoff() - solved.bound();
    if (subtree.listed != null) {
      double limit = gap + graph.size * solution.prices().rounding();
      subtree.listed =
          subtree.listed.stream().filter(route -> solution.reducedCost(route) < limit).toList();
      subtree.columns =
          subtree.columns.stream().filter(route -> solution.reducedCost(route) < limit).toList();
      return false;
    }
    return gap < SHRUNK * subtree.crowdedGap
        && gap < parameters.widestGap() * solved.bound()
        && list(
            subtree, solved, parameters.listingLabels() + pricer.work() / WORK_PER_LISTING_LABEL);
  }

  private boolean list(Subtree subtree, Solved solved, long labels) {
    Fractional solution = solved.solution();
    subtree.crowdedGap = plans.cutoff() - solved.bound();
    RoutePricer.WithinGap within =
        pricer.within(solution.prices(), subtree.arcs, subtree.crowdedGap, labels);
    subtree.arcs = within.arcs();
    List<RouteColumn> routes = within.routes();
    if (routes == null) {
      subtree.dropRoutesOffItsArcs(graph);
      return false;
    }
    BitSet everyone = SubsetRows.everyone(graph.size);
    subtree.listed = routes;
    subtree.columns = routes.subList(0, Math.min(routes.size(), subtree.columns.size()));
    subtree.cuts = solution.chargedCuts().stream().map(cut -> cut.withMemory(everyone)).toList();
    return true;
  }

  /** Forbids the solution's cycles and adds cuts, and returns whether either was possible. */
  private boolean tighten(Subtree subtree, Fractional solution) {
    boolean grown = false;
    for (RouteColumn route : solution.routes()) {
      grown |= pricer.neighbourhoods.forbid(route.stops);
    }
    if (grown && solution.cyclicRoutes() > FEW_CYCLIC_ROUTES) {
      return true;
    }
    List<SubsetRow> cuts = SubsetRows.separate(graph.size, solution, subtree.listed != null, guard);
    if (!cuts.isEmpty()) {
      subtree.cuts = cuts;
    }
    return grown || !cuts.isEmpty();
  }

  private void dropForbiddenCycles(Subtree subtree) {
    subtree.columns =
        subtree.columns.stream().filter(route -> pricer.neighbourhoods.allow(route.stops)).toList();
  }

  /** Ever more rarely, lets the solver make a plan of the columns in hand. */
  private void lookForPlan(Subtree subtree) {
    boolean poorPlan = plans.cutoff() > (1 + USUAL_GAP) * subtree.bound;
    if (Integer.bitCount(++relaxations) == 1 && (poorPlan || !subtree.root)) {
      List<RouteColumn> routes = subtree.columns.stream().filter(RouteColumn::elementary).toList();
      new RoutePartition(graph, subtree, routes, plans)
          .solve(run, backend, SHARE_FOR_PLANS * run.elapsed());
    }
  }

  private void branch(Subtree subtree, Solved solved) {
    subtree.cuts = solved.solution().chargedCuts();
    List<Subtree> parts = branching.split(subtree, solved.solution());
    open.addAll(parts);
    if (parts.isEmpty() && subtree.bound < plans.cutoff()) {
      // Only rounding or a penalty stands between the solution and the bound.
      if (subtree.listed == null) {
        list(subtree, solved, Long.MAX_VALUE);
      }
      if (subtree.listed == null) {
        unsettled = Math.min(unsettled, subtree.bound);
      } else {
        close(subtree, subtree.listed);
      }
    }
  }

  /** Lets the solver partition the listed routes. */
  private void close(Subtree subtree, List<RouteColumn> routes) {
    double bound =
        new RoutePartition(graph, subtree, routes, plans).solve(run, backend, run.remaining());
    unsettled = Math.min(unsettled, Math.max(subtree.bound, bound));
    report(unsettled);
    guard.poll();
  }

  /** Raises the run's bound, given one for the subtree that is being worked on. */
  private void report(double bound) {
    double others = open.isEmpty() ? unsettled : Math.min(unsettled, open.element().bound);
    run.raiseBound(Math.min(plans.cutoff(), Math.min(bound, others)));
  }
}
