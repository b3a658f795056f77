package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is typical of an instance, so that temperatures and penalties suit any units.
 *
 * @param visitCost what driving to a visit costs
 * @param visitLoad a visit's demand
 * @param visitTime the time that it takes, driving included
 * @param visitsEach how many visits a customer has
 * @param stake what room for one more visit would save: a vehicle's day, or a carrier's price
 * @param highestStake the most that breaking a rule could save on one driver or customer
 */
public record Scale(
    double visitCost,
    double visitLoad,
    double visitTime,
    double visitsEach,
    double stake,
    double highestStake) {
  /** Takes the legs of the given weeks as typical, or those from the depot where there are none. */
  static Scale of(SearchData terrain, List<WeekSnapshot> weeks) {
    Mean inner = new Mean();
    Mean all = new Mean();
    for (WeekSnapshot week : weeks) {
      for (int[] stops : week.number == WeekSnapshot.CARRIER ? new int[0][] : week.stops) {
        for (int k = 0; k < stops.length; k++) {
          int from = k == 0 ? 0 : stops[k - 1];
          all.add(terrain, from, stops[k]);
          (from == 0 ? all : inner).add(terrain, from, stops[k]);
        }
      }
    }
    for (int customer = 1;
        WeekSnapshot.vehicles(weeks) == 0 && customer <= terrain.seriesCount;
        customer++) {
      all.add(terrain, 0, customer);
    }
    double visits =
        IntStream.range(0, terrain.days).map(day -> terrain.problem.dueOn(day).length).sum();
    // The long legs at the depot matter less to a move than to the total.
    Mean between = inner.cost > 0 ? inner : all;
    return new Scale(
        positive(Math.sqrt(all.cost() * between.cost())),
        positive(sum(terrain.demand) / visits),
        positive(Math.sqrt(all.time() * between.time()) + sum(terrain.service) / visits),
        visits / terrain.seriesCount,
        Math.max(terrain.dayCost, outsourcedVisitCost(terrain, weeks)),
        Arrays.stream(terrain.carrierCost)
            .filter(Double::isFinite)
            .reduce(terrain.dayCost * terrain.days, Math::max));
  }

  private static double outsourcedVisitCost(SearchData terrain, List<WeekSnapshot> weeks) {
    return weeks.stream()
        .filter(week -> week.number == WeekSnapshot.CARRIER)
        .mapToInt(week -> week.stops[0][0])
        .mapToDouble(node -> terrain.carrierCost[node] / terrain.problem.visitDays(node).length)
        .average()
        .orElse(0);
  }

  /** Returns whether a cost is lower by more than rounding, also beside prices that dwarf it. */
  public boolean cheaper(double cost, double than) {
    return than - cost > Math.max(1e-9 * visitCost, 2 * Math.ulp(cost));
  }

  public double customerCost() {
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

    void add(SearchData terrain, int from, int to) {
      if (terrain.distance(from, to) < terrain.noRoad) {
        cost += terrain.legCost(from, to);
        time += terrain.travel.estimate(0, from, to, 0);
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
