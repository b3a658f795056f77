package org.contdvrp.search.hybrid.recombination;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.milp.solver.lp.IncrementalLp;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/**
 * Picks the pooled weeks that a set partition is likeliest to want, by the prices of its LP. The LP
 * takes in only weeks that its prices ask for, and so stays small.
 */
public final class ColumnFilter {
  private static final double ROUNDING = 1e-11;
  private static final int MOST_ROUNDS = 40;
  private static final int WEEKS_PER_ROUND = 150;

  private final List<WeekSnapshot> weeks;
  private final int[][] members;
  private final double[] reduced;
  private final BitSet entered = new BitSet();
  private final IncrementalLp lp;

  /** Row 0 counts the drivers, and each further row the visits to one series. */
  private ColumnFilter(Subproblem subproblem, List<WeekSnapshot> pooled, IncrementalLp lp) {
    this.lp = lp;
    weeks = Stream.concat(subproblem.weeks().stream(), pooled.stream()).toList();
    int count = subproblem.data().seriesCount;
    lp.addRow(Double.NEGATIVE_INFINITY, Math.min(count, subproblem.vehicles()));
    IntStream.range(0, count).forEach(series -> lp.addRow(1, 1));
    members = weeks.stream().map(WeekSnapshot::series).toArray(int[][]::new);
    reduced = new double[members.length];
  }

  /** Returns at most {@code count} of the weeks, none of which the prices rule out. */
  public static List<WeekSnapshot> cheapest(
      Subproblem subproblem, List<WeekSnapshot> pooled, int count, DoubleSupplier secondsLeft) {
    try (IncrementalLp lp = new IncrementalLp()) {
      ColumnFilter costs = new ColumnFilter(subproblem, pooled, lp);
      double room = WeekSnapshot.cost(subproblem.weeks()) - costs.price(subproblem, secondsLeft);
      return costs.cheapestBelow(room, IntStream.range(0, costs.members.length), count).stream()
          .map(costs.weeks::get)
          .toList();
    }
  }

  /** Leaves the reduced costs at the last prices, and returns the LP's value at them. */
  private double price(Subproblem subproblem, DoubleSupplier secondsLeft) {
    // The pool's first weeks come from its best solutions.
    List<Integer> wanted =
        IntStream.range(0, Math.min(members.length, subproblem.weeks().size() + WEEKS_PER_ROUND))
            .boxed()
            .toList();
    double value = 0;
    for (int round = 0; round < MOST_ROUNDS && !wanted.isEmpty(); round++) {
      wanted.forEach(this::enter);
      IncrementalLp.Optimum optimum =
          lp.solve(secondsLeft.getAsDouble(), () -> secondsLeft.getAsDouble() <= 0);
      if (optimum == null) {
        break;
      }
      value = optimum.objective();
      for (int w = 0; w < members.length; w++) {
        reduced[w] = weeks.get(w).cost - drivers(w) * optimum.dual(0);
        for (int series : members[w]) {
          reduced[w] -= optimum.dual(series);
        }
      }
      wanted =
          cheapestBelow(
              -ROUNDING * value,
              IntStream.range(0, members.length).filter(w -> !entered.get(w)),
              WEEKS_PER_ROUND);
    }
    return value;
  }

  private void enter(int week) {
    entered.set(week);
    int column = lp.addColumn(weeks.get(week).cost);
    lp.set(0, column, drivers(week));
    for (int series : members[week]) {
      lp.set(series, column, 1);
    }
  }

  private int drivers(int week) {
    return weeks.get(week).outsourced() ? 0 : 1;
  }

  private List<Integer> cheapestBelow(double limit, IntStream among, int count) {
    return among
        .filter(w -> reduced[w] < limit)
        .boxed()
        .sorted(Comparator.comparingDouble(w -> reduced[w]))
        .limit(count)
        .toList();
  }
}
