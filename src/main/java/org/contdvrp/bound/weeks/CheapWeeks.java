package org.contdvrp.bound.weeks;

import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;

/** Every week whose reduced cost is below a threshold, and the bounds on plans that follow. */
final class CheapWeeks {
  private static final int VOTERS = 200;

  /** With their reduced costs. */
  final SetList weeks;

  final double threshold;

  /** What the series' prices add to every plan. */
  final double free;

  /** By count: the least sum of reduced costs of that many weeks that share no series. */
  private final double[] sums;

  CheapWeeks(SetList weeks, double threshold, double free, int stops) {
    this.weeks = weeks;
    this.threshold = threshold;
    this.free = free;
    sums = new double[stops];
    int[] open = weeks.ranking();
    for (int count = 1; count < stops; count++) {
      sums[count] = sums[count - 1] + (open.length == 0 ? threshold : weeks.value(open[0]));
      if (open.length > 0) {
        // A plan has one week with this series, so the next week counts as the cheapest without.
        int series = commonest(open);
        open = IntStream.of(open).filter(week -> !weeks.has(week, series)).toArray();
      }
    }
  }

  /** Returns the series of the first week that the most of the next cheapest have too. */
  private int commonest(int[] ranking) {
    int best = 0;
    double most = 0;
    for (int series : SetList.members(weeks.set(ranking[0]))) {
      double votes = 0;
      for (int rank = 0; rank < Math.min(VOTERS, ranking.length); rank++) {
        votes += weeks.has(ranking[rank], series) ? 1.0 / (rank + 1) : 0;
      }
      best = votes > most ? series : best;
      most = Math.max(most, votes);
    }
    return best;
  }

  /** Returns a bound on the plans with a number of drivers, of whom some have unlisted weeks. */
  double bound(int drivers, int unlisted) {
    return unlisted > drivers
        ? Double.POSITIVE_INFINITY
        : free + unlisted * threshold + sums[drivers - unlisted];
  }
}
