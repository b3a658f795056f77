package org.contdvrp.bound.weeks;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.bound.weeks.master.WeekPrices;
import org.contdvrp.bound.weeks.master.WeekSearchRun;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/**
 * The plans with one number of drivers. It lists ever more weeks at prices made for that number,
 * and has the plans searched that need no others.
 */
final class DriverBranch {
  /** In weeks' costs. */
  private static final double FIRST_MARGIN = 0.015;

  private final WeekSearchRun search;
  private final int drivers;
  private final WeekPrices prices;

  /** Whether plans with one unlisted week are searched too. */
  private boolean lastWeeks;

  private double threshold;

  DriverBranch(WeekSearchRun search, int drivers, WeekPrices prices) {
    this.search = search;
    this.drivers = drivers;
    this.prices = prices;
    Problem problem = search.rules().problem;
    lastWeeks =
        IntStream.rangeClosed(1, problem.seriesCount())
            .mapToDouble(problem::carrierCost)
            .allMatch(Double::isInfinite);
    double gap = search.cutoff() - prices.free(problem) - drivers * prices.least();
    threshold =
        prices.least()
            + Math.min(FIRST_MARGIN * search.weekCost(), gap / (gap < 0 ? drivers : 1))
            + Run.OPTIMALITY_GAP * search.cutoff();
  }

  WeekPrices prices() {
    return prices;
  }

  /** Returns up to which reduced cost to list weeks next. */
  double threshold() {
    return threshold;
  }

  /**
   * Searches the plans that the last list covers, and returns false where that was cut short.
   *
   * @param from when the listing began
   * @param raise told of lower bounds
   */
  boolean close(
      CheapWeeks cheap,
      WeekPricing pricing,
      WeekClosing closing,
      double from,
      DoubleConsumer raise) {
    double target = Math.min(search.cutoff(), cheap.bound(drivers, 1));
    if (lastWeeks && target < search.cutoff()) {
      double further = Math.min(search.cutoff(), cheap.bound(drivers, 2));
      double budget = further - cheap.free;
      SetList last =
          LastWeeks.find(search.rules(), cheap.weeks, drivers, budget - threshold, search::stopped);
      lastWeeks = last != null && pricing.addCheap(cheap.weeks, last, budget);
      target = lastWeeks ? further : target;
    }
    double bound = closing.close(withCosts(cheap.weeks), drivers, target, raise, search::stopped);
    raise.accept(bound);
    double affordable = search.doublingsLeft(from);
    double doubling = WeekSearchRun.DOUBLING * search.weekCost();
    double step = doubling * Math.max(1, Math.min(3, affordable / 2));
    int unlisted = Math.min(drivers, lastWeeks ? 2 : 1);
    double enough =
        (search.cutoff() * (1 + Run.OPTIMALITY_GAP) - cheap.bound(drivers, unlisted)) / unlisted;
    threshold +=
        enough < Math.max(1.5 * step, Math.min(5, affordable) * doubling)
            ? Math.max(0, enough)
            : step;
    return bound >= Math.min(target, search.cutoff());
  }

  private SetList withCosts(SetList weeks) {
    SetList costed = new SetList(search.rules().words);
    double[] worth = prices.series();
    for (int week : weeks.ranking()) {
      costed.put(
          weeks.set(week), (weeks.value(week) + weeks.sum(week, worth)) * (1 - TourRules.ROUNDING));
    }
    return costed;
  }
}
