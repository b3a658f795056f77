package org.contdvrp.exact.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A node's linear program, priced by going through its list of weeks. The solver only proposes
 * prices: the bound, and which weeks it rules out, are worked out from them here.
 */
final class ListRelaxation implements AutoCloseable {
  private static final int MOST_NEW_WEEKS = 100;

  private final Problem problem;
  private final SetList list;
  private final double[] costs;
  private final int drivers;
  private final int stops;
  private final BitSet served;
  private final IncrementalLp lp = new IncrementalLp();
  private final List<int[]> cuts = new ArrayList<>();

  /** By week in the program, its column. */
  private final Map<Integer, Integer> columns = new HashMap<>();

  private int[] weeks;
  private double bound;
  private double[] prices;
  private double[] penalties = new double[0];

  /** For each of {@link #weeks}, how much more than the Lagrangian bound a plan with it costs. */
  private float[] excess = new float[0];

  ListRelaxation(
      Problem problem, SetList list, double[] costs, int drivers, PairNode node, double target) {
    this.problem = problem;
    this.list = list;
    this.costs = costs;
    this.drivers = drivers;
    stops = problem.seriesCount() + 1;
    served = node.served();
    weeks = node.allowed(list, node.weeks());
    bound = node.bound();
    prices = new double[stops];
    // Every row may be broken at a price, so that there always are prices.
    lp.addRow(drivers, drivers);
    lp.set(0, lp.addColumn(target), 1);
    lp.set(0, lp.addColumn(target), -1);
    for (int series = 1; series < stops; series++) {
      lp.set(lp.addRow(1, 1), lp.addColumn(Math.min(2 * target, carrierCost(series))), 1);
    }
    node.cuts().forEach(this::addCut);
    IntStream.of(node.allowed(list, node.start())).forEach(this::addWeek);
  }

  private double carrierCost(int series) {
    return served.get(series) ? Double.POSITIVE_INFINITY : problem.carrierCost(series);
  }

  double bound() {
    return bound;
  }

  /** Returns the weeks that may still be in a plan below the cutoff. */
  int[] weeks() {
    return weeks;
  }

  double[] prices() {
    return prices;
  }

  /** Returns the most promising of those weeks. */
  int[] best(int count) {
    int[] near =
        IntStream.range(0, weeks.length).filter(at -> columns.containsKey(weeks[at])).toArray();
    int[] ranking = SetList.ranking(IntStream.of(near).mapToDouble(at -> excess[at]).toArray());
    return IntStream.of(ranking).limit(count).map(rank -> weeks[near[rank]]).toArray();
  }

  List<int[]> tightCuts() {
    return IntStream.range(0, penalties.length)
        .filter(cut -> penalties[cut] > 0)
        .mapToObj(cuts::get)
        .toList();
  }

  void addCut(int[] triple) {
    int row = lp.addRow(Double.NEGATIVE_INFINITY, 1);
    cuts.add(triple);
    columns.forEach((week, column) -> enter(week, column, triple, row));
  }

  private void addWeek(int week) {
    if (costs[week] < Double.POSITIVE_INFINITY) {
      int column = lp.addColumn(costs[week]);
      columns.put(week, column);
      lp.set(0, column, 1);
      for (int series : SetList.members(list.set(week))) {
        lp.set(series, column, 1);
      }
      for (int cut = 0; cut < cuts.size(); cut++) {
        enter(week, column, cuts.get(cut), stops + cut);
      }
    }
  }

  private void enter(int week, int column, int[] triple, int row) {
    boolean first = list.has(week, triple[0]);
    if (list.has(week, triple[1]) == first ? first : list.has(week, triple[2])) {
      lp.set(row, column, 1);
    }
  }

  /** Passes on a week's cost, up to one that rules it out, and returns whether it has risen. */
  boolean refresh(int week, double cutoff) {
    int column = columns.getOrDefault(week, 0);
    double cost = Math.min(2 * cutoff, costs[week]);
    boolean risen = cost > lp.cost(column);
    lp.setCost(column, cost);
    return risen;
  }

  /**
   * Returns the optimum; null where the bound reached the cutoff, or the solver stopped or failed.
   */
  @Nullable SupportGraph solve(double cutoff, BooleanSupplier stopped) {
    while (true) {
      IncrementalLp.Optimum optimum = lp.solve(Double.POSITIVE_INFINITY, stopped);
      if (optimum == null) {
        return null;
      }
      Arrays.setAll(
          prices, series -> series == 0 ? 0 : Math.min(carrierCost(series), optimum.dual(series)));
      penalties =
          IntStream.range(0, cuts.size())
              .mapToDouble(cut -> Math.max(0, -optimum.dual(stops + cut)))
              .toArray();
      int[] cheap = price(optimum.dual(0) - 1e-9 * cutoff, cutoff);
      if (bound >= cutoff) {
        return null;
      }
      if (cheap.length == 0) {
        int[] used =
            columns.keySet().stream()
                .mapToInt(week -> week)
                .filter(week -> optimum.value(columns.getOrDefault(week, 0)) > SupportGraph.WHOLE)
                .sorted()
                .toArray();
        return new SupportGraph(
            list,
            used,
            IntStream.of(used)
                .mapToDouble(week -> optimum.value(columns.getOrDefault(week, 0)))
                .toArray(),
            stops);
      }
      IntStream.of(cheap).forEach(this::addWeek);
    }
  }

  /**
   * Raises the bound, drops the weeks that it rules out, and returns new ones below a reduced cost.
   */
  private int[] price(double wanted, double cutoff) {
    ReducedCosts rates = new ReducedCosts(prices, cuts, penalties);
    double[] reduced = new double[weeks.length];
    double least = 2 * cutoff + rates.magnitude();
    for (int at = 0; at < weeks.length; at++) {
      reduced[at] = costs[weeks[at]] + rates.charge(list, weeks[at]);
      least = Math.min(least, reduced[at]);
    }
    double proved =
        rates.value()
            + drivers * least
            - TourRules.ROUNDING * (rates.magnitude() + drivers * Math.abs(least));
    bound = Math.max(bound, proved);
    int[] kept = new int[weeks.length];
    excess = new float[weeks.length];
    int count = 0;
    IntStream.Builder below = IntStream.builder();
    for (int at = 0; at < weeks.length; at++) {
      if (proved + reduced[at] - least < cutoff) {
        if (reduced[at] < wanted && !columns.containsKey(weeks[at])) {
          below.add(count);
        }
        excess[count] = (float) (reduced[at] - least);
        kept[count++] = weeks[at];
      }
    }
    weeks = Arrays.copyOf(kept, count);
    int[] cheap = below.build().toArray();
    int[] ranking = SetList.ranking(IntStream.of(cheap).mapToDouble(at -> excess[at]).toArray());
    // The very cheapest are much alike, so the later ones are taken at growing steps.
    int taken = Math.min(MOST_NEW_WEEKS, cheap.length);
    return IntStream.range(0, taken)
        .map(rank -> rank + (int) ((cheap.length - taken) * Math.pow((double) rank / taken, 4)))
        .map(rank -> weeks[cheap[ranking[rank]]])
        .toArray();
  }

  @Override
  public void close() {
    lp.close();
  }
}
