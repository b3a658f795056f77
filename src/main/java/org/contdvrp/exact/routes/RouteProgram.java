package org.contdvrp.exact.routes;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.pricing.RoutePrices;
import org.contdvrp.exact.routes.pricing.SubsetRow;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** A subtree's linear program. Row 0 counts the routes, then come the customers and the cuts. */
final class RouteProgram implements AutoCloseable {
  /** What the solver is told that breaking a row costs. All other costs are scaled to match. */
  private static final double PENALTY = 1_000;

  private final IncrementalLp program = new IncrementalLp();
  private final DayGraph graph;
  private final Subtree subtree;
  private final List<SubsetRow> cuts;
  private final double unit;
  private final List<RouteColumn> columns = new ArrayList<>();
  private final Set<RouteColumn> known = new HashSet<>();
  private final int firstRoute;

  /** Takes the subtree's columns. A row may fall short at a penalty, so there is a solution. */
  RouteProgram(DayGraph graph, Subtree subtree, double penalty) {
    this.graph = graph;
    this.subtree = subtree;
    cuts = subtree.cuts;
    unit = penalty / PENALTY;
    program.set(
        program.addRow(subtree.leastRoutes, subtree.mostRoutes), program.addColumn(PENALTY), 1);
    graph
        .customers()
        .forEach(stop -> program.set(program.addRow(1, 1), program.addColumn(PENALTY), 1));
    subtree.outsourceable.stream()
        .forEach(
            stop ->
                program.set(stop, program.addColumn(graph.problem.carrierCost(stop) / unit), 1));
    firstRoute = graph.size + subtree.outsourceable.cardinality();
    cuts.forEach(cut -> program.addRow(Double.NEGATIVE_INFINITY, 1));
    subtree.columns.forEach(this::add);
  }

  boolean lacks(RouteColumn route) {
    return !known.contains(route);
  }

  List<RouteColumn> columns() {
    return columns;
  }

  void add(RouteColumn route) {
    if (!known.add(route)) {
      return;
    }
    columns.add(route);
    int column = program.addColumn(route.cost / unit);
    program.set(DEPOT, column, 1);
    int[] visits = new int[graph.size];
    for (int stop : route.stops) {
      program.set(stop, column, ++visits[stop]);
    }
    for (int index = 0; index < cuts.size(); index++) {
      SubsetRow cut = cuts.get(index);
      if (visits[cut.first()] + visits[cut.second()] + visits[cut.third()] > 1) {
        program.set(graph.size + index, column, cut.coefficient(route.stops));
      }
    }
  }

  /** Returns the optimum; null where the run stopped or the solver failed. */
  @Nullable Fractional solve(Run run) {
    IncrementalLp.Optimum optimum = program.solve(run.remaining(), run::stopped);
    return optimum == null ? null : read(optimum);
  }

  /** Returns what the program would cost if some routes were penalised; infinite for no answer. */
  double costWithout(Predicate<RouteColumn> banned, Run run) {
    int[] places =
        IntStream.range(0, columns.size())
            .filter(index -> banned.test(columns.get(index)))
            .toArray();
    for (int index : places) {
      program.setCost(firstRoute + index, columns.get(index).cost / unit + PENALTY);
    }
    IncrementalLp.Optimum optimum = program.solve(run.remaining(), run::stopped);
    for (int index : places) {
      program.setCost(firstRoute + index, columns.get(index).cost / unit);
    }
    return optimum == null ? Double.POSITIVE_INFINITY : unit * optimum.objective();
  }

  @Override
  public void close() {
    program.close();
  }

  private Fractional read(IncrementalLp.Optimum optimum) {
    double[] prizes = new double[graph.size];
    prizes[DEPOT] = unit * optimum.dual(DEPOT);
    double base = prizes[DEPOT] * (prizes[DEPOT] > 0 ? subtree.leastRoutes : subtree.mostRoutes);
    boolean breaksRows = optimum.value(DEPOT) > Fractional.WHOLE;
    for (int stop = 1; stop < graph.size; stop++) {
      prizes[stop] = unit * optimum.dual(stop);
      if (subtree.outsourceable.get(stop)) {
        prizes[stop] = Math.min(prizes[stop], graph.problem.carrierCost(stop));
      }
      base += prizes[stop];
      breaksRows |= optimum.value(stop) > Fractional.WHOLE;
    }
    double[] charges = new double[cuts.size()];
    List<SubsetRow> charged = new ArrayList<>();
    for (int index = 0; index < charges.length; index++) {
      if (optimum.dual(graph.size + index) < -1e-9) {
        charges[index] = -unit * optimum.dual(graph.size + index);
        base -= charges[index];
        charged.add(cuts.get(index));
      }
    }
    List<Fractional.Share> shares = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      if (optimum.value(firstRoute + index) > Fractional.WHOLE / 100) {
        shares.add(new Fractional.Share(columns.get(index), optimum.value(firstRoute + index)));
      }
    }
    RoutePrices prices = new RoutePrices(graph, prizes, cuts, charges);
    return new Fractional(shares, unit * optimum.objective(), breaksRows, prices, base, charged);
  }
}
