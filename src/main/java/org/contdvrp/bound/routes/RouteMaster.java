package org.contdvrp.bound.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.Ranks;
import org.contdvrp.bound.pricing.CapacityCut;
import org.contdvrp.bound.pricing.Network;
import org.contdvrp.bound.pricing.NgMemory;
import org.contdvrp.bound.pricing.PricedRoute;
import org.contdvrp.bound.pricing.Prices;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.jspecify.annotations.Nullable;

/**
 * The LP that covers each visit once with the routes so far. It only proposes prices. A stand-in
 * for each visit keeps it feasible: the carrier, or else a penalty.
 */
final class RouteMaster implements AutoCloseable {
  private static final double USED = 1e-7;

  private final Network network;
  private final double[] penalties;
  private final Set<PricedRoute> columns = new LinkedHashSet<>();
  private final Set<CapacityCut> cuts = new LinkedHashSet<>();

  /** The LP's costs are in this unit, so that its absolute tolerances suit any instance. */
  private final double unit;

  private IncrementalLp lp = new IncrementalLp();
  private IncrementalLp.@Nullable Optimum optimum;

  /**
   * Row 0 limits the fleet, the visits' rows follow and then the cuts'. The stand-ins are the first
   * columns.
   */
  RouteMaster(Network network, Prices guess) {
    this.network = network;
    double mean =
        network
            .customers()
            .mapToDouble(site -> Math.abs(guess.visit(site)))
            .average()
            .orElseThrow();
    unit = mean > 0 ? mean : 1;
    penalties = new double[network.size + 1];
    Arrays.setAll(penalties, site -> Math.abs(guess.visit(site)) + unit / 2);
    BitSet all = new BitSet();
    all.set(1, network.size + 1);
    frame();
    add(new CapacityCut(all, network.day.fewestRoutes()));
  }

  int columnCount() {
    return columns.size();
  }

  /** Returns whether the route is new. */
  boolean add(PricedRoute column) {
    if (!columns.add(column)) {
      return false;
    }
    int index = lp.addColumn(column.cost / unit);
    if (network.day.mostRoutes() < network.size) {
      lp.set(0, index, 1);
    }
    int[] calls = new int[network.size + 1];
    for (int site : column.stops) {
      lp.set(site, index, ++calls[site]);
    }
    int row = network.size + 1;
    for (CapacityCut cut : cuts) {
      enter(row++, index, cut.entries(column.stops));
    }
    return true;
  }

  /** Returns whether the cut is new. */
  boolean add(CapacityCut cut) {
    if (!cuts.add(cut)) {
      return false;
    }
    int row = lp.addRow(cut.routes(), Double.POSITIVE_INFINITY);
    cut.sites().stream().forEach(site -> lp.set(row, site - 1, 1));
    int index = network.size;
    for (PricedRoute column : columns) {
      enter(row, index++, cut.entries(column.stops));
    }
    return true;
  }

  /** Returns the optimal prices; null where the solver did not finish. */
  @Nullable Prices solve(double seconds, BooleanSupplier stopped) {
    IncrementalLp.Optimum solved = lp.solve(seconds, stopped);
    optimum = solved;
    if (solved == null) {
      return null;
    }
    double[] visits = new double[network.size + 1];
    network.customers().forEach(site -> visits[site] = unit * solved.dual(site));
    Map<CapacityCut, Double> entering = new LinkedHashMap<>();
    int row = network.size + 1;
    for (CapacityCut cut : cuts) {
      entering.put(cut, unit * solved.dual(row++));
    }
    return new Prices(network, visits, entering, unit * solved.dual(0));
  }

  /** Returns how much the last optimum drives between two customers, in either direction. */
  double[][] flows() {
    double[][] flows = new double[network.size + 1][network.size + 1];
    int index = network.size;
    for (PricedRoute column : columns) {
      double value = value(index++);
      for (int k = 1; value > USED && k < column.stops.length; k++) {
        flows[column.stops[k - 1]][column.stops[k]] += value;
        flows[column.stops[k]][column.stops[k - 1]] += value;
      }
    }
    return flows;
  }

  /** Doubles the penalties that the last optimum pays, and returns whether there were any. */
  boolean raisePenalties() {
    boolean raised = false;
    for (int site = 1; site <= network.size; site++) {
      // Where no plan exists they would rise for ever.
      if (value(site - 1) > USED
          && penalties[site] < Math.min(network.day.carrierPrice(site), unit / USED)) {
        penalties[site] *= 2;
        lp.setCost(site - 1, standIn(site));
        raised = true;
      }
    }
    return raised;
  }

  /**
   * Starts a new LP with the cuts that have a price, and the cheapest routes that a memory allows.
   */
  void thin(Prices prices, int mostColumns, NgMemory memory) {
    List<PricedRoute> allowed =
        columns.stream().filter(column -> memory.allows(column.stops)).toList();

    CapacityCut all = cuts.iterator().next();
    List<CapacityCut> kept =
        cuts.stream().filter(cut -> cut.equals(all) || prices.uses(cut)).toList();
    columns.clear();
    cuts.clear();
    optimum = null;
    lp.close();
    lp = new IncrementalLp();
    frame();
    kept.forEach(this::add);
    addCheapest(allowed, prices, mostColumns);
  }

  void addCheapest(List<PricedRoute> routes, Prices prices, int most) {
    double[] reduced = routes.stream().mapToDouble(prices::reducedCost).toArray();
    Arrays.stream(Ranks.rising(IntStream.range(0, reduced.length), c -> reduced[c]))
        .limit(most)
        .forEach(c -> add(routes.get(c)));
  }

  @Override
  public void close() {
    lp.close();
  }

  private void frame() {
    lp.addRow(Double.NEGATIVE_INFINITY, network.day.mostRoutes());
    network.customers().forEach(site -> lp.set(lp.addRow(1, 1), lp.addColumn(standIn(site)), 1));
  }

  private double standIn(int site) {
    return Math.min(penalties[site], network.day.carrierPrice(site)) / unit;
  }

  private void enter(int row, int column, int entries) {
    if (entries > 0) {
      lp.set(row, column, entries);
    }
  }

  private double value(int column) {
    return optimum == null ? 0 : optimum.value(column);
  }
}
