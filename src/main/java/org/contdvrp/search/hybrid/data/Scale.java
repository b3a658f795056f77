package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.List;

/**
 * What is typical of an instance, so that temperatures and penalties suit any units.
 *
 * @param visitCost what driving to a visit costs
 * @param visitLoad a visit's demand
 * @param visitTime the time that it takes, driving included
 * @param visitsEach how many visits a series has
 * @param stake what room for one more visit would save: a vehicle's day, or a carrier's price
 * @param highestStake the most that breaking a rule could save on one driver or series
 */
public record Scale(
    double visitCost,
    double visitLoad,
    double visitTime,
    double visitsEach,
    double stake,
    double highestStake) {
  /** Takes the legs of the given weeks as typical, or those from the depot where there are none. */
  static Scale of(SearchData data, List<WeekSnapshot> weeks) {
    Mean inner = new Mean();
    Mean all = new Mean();
    for (WeekSnapshot week : WeekSnapshot.driven(weeks)) {
      for (int[] stops : week.stops) {
        for (int k = 0; k < stops.length; k++) {
          int from = k == 0 ? 0 : stops[k - 1];
          all.add(data, from, stops[k]);
          (from == 0 ? all : inner).add(data, from, stops[k]);
        }
      }
    }
    boolean none = WeekSnapshot.vehicles(weeks) == 0;
    for (int series = 1; none && series <= data.seriesCount; series++) {
      all.add(data, 0, series);
    }
    double visits = data.problem.visits();
    // The long legs at the depot matter less to a move than to the total.
    Mean between = inner.cost > 0 ? inner : all;
    return new Scale(
        positive(Math.sqrt(all.cost() * between.cost())),
        positive(sum(data.demand) / visits),
        positive(Math.sqrt(all.time() * between.time()) + sum(data.service) / visits),
        visits / data.seriesCount,
        Math.max(data.typicalCosts.day(), outsourcedVisitCost(data, weeks)),
        Arrays.stream(data.carrierCost)
            .filter(Double::isFinite)
            .reduce(data.typicalCosts.day() * data.days, Math::max));
  }

  private static double outsourcedVisitCost(SearchData data, List<WeekSnapshot> weeks) {
    return weeks.stream()
        .filter(WeekSnapshot::outsourced)
        .mapToInt(week -> week.stops[0][0])
        .mapToDouble(stop -> data.carrierCost[stop] / data.problem.visitDays(stop).length)
        .average()
        .orElse(0);
  }

  /** Returns whether a cost is lower by more than rounding, also beside prices that dwarf it. */
  public boolean cheaper(double cost, double than) {
    return than - cost > Math.max(1e-9 * visitCost, 2 * Math.ulp(cost));
  }

  public double seriesCost() {
    return visitCost * visitsEach;
  }

  private static double sum(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
  }

  private static double positive(double value) {
    return value > 0 ? value : 1;
  }

  private static final class Mean {
    private double cost;
    private double time;
    private int count;

    void add(SearchData data, int from, int to) {
      if (data.distance(from, to) < data.noRoad) {
        cost += data.legCost(from, to);
        time += data.estimate(0, from, to, 0);
        count++;
      }
    }

    double cost() {
      return cost / Math.max(1, count);
    }

    double time() {
      return time / Math.max(1, count);
    }
  }
}
