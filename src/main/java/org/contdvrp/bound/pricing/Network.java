package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.bound.day.Ranks;
import org.contdvrp.problem.Problem;

/** The arcs and loads on which a day's routes are priced. Every real route is a path in it. */
public final class Network {
  private static final int LEAST_LEVELS = 250;
  private static final int MOST_LEVELS = 1000;
  private static final int LEVELS_PER_STOP = 30;

  public final DayProblem day;
  final RouteClock timing;
  public final int size;

  /** Each arc's least cost; infinite where no plan uses it. */
  public final double[][] costs;

  /** Demands as whole numbers from 1, so that every cycle uses up room. */
  public final int[] weights;

  /** The most that a route weighs. */
  public final int room;

  public final int totalWeight;

  /** For each customer, the others from the nearest on. */
  public final int[][] nearest;

  public Network(DayProblem day, RouteClock timing) {
    this.day = day;
    this.timing = timing;
    size = day.size;
    costs = new double[size + 1][size + 1];
    nearest = new int[size + 1][0];
    for (int site = 0; site <= size; site++) {
      int from = site;
      Arrays.setAll(
          costs[from], to -> usable(from, to) ? day.leastCost(from, to) : Double.POSITIVE_INFINITY);
      nearest[from] = Ranks.rising(day.customers().filter(to -> to != from), to -> costs[from][to]);
    }
    double scale = scale();
    weights = new int[size + 1];
    day.customers().forEach(site -> weights[site] = (int) (day.demand(site) * scale));
    int weightless = (int) day.customers().filter(site -> weights[site] == 0).count();
    day.customers().forEach(site -> weights[site] = Math.max(1, weights[site]));
    totalWeight = Arrays.stream(weights).sum();
    room =
        scale == 0
            ? size
            : Math.min(
                totalWeight, (int) (day.capacity * scale * (1 + DayProblem.ROUNDING)) + weightless);
  }

  public IntStream customers() {
    return day.customers();
  }

  /** Returns about how many bytes a day's pricing and LP hold. */
  public static long bytes(DayProblem day) {
    return 40L * day.size * (day.size + Math.min(day.size * (long) LEAST_LEVELS, 2L * MOST_LEVELS));
  }

  /** Returns the weight of a unit of demand; 0 where the capacity never binds. */
  private double scale() {
    double total = day.customers().mapToDouble(day::demand).sum();
    if (total <= day.capacity) {
      return 0;
    }
    double levels =
        Math.max(
            LEAST_LEVELS, Math.min(MOST_LEVELS, LEVELS_PER_STOP * size * day.capacity / total));
    boolean whole =
        day.customers().allMatch(site -> day.demand(site) == Math.rint(day.demand(site)));
    return whole && day.capacity <= levels ? 1 : levels / day.capacity;
  }

  /** Neighbours on a route share a driver, and so a vehicle on all their days. */
  private boolean usable(int from, int to) {
    if (from == to || from == 0 || to == 0) {
      return from != to;
    }
    Problem problem = day.problem;
    int first = day.node(from);
    int second = day.node(to);
    if (problem.fixedDriver(first) != 0
        && problem.fixedDriver(second) != 0
        && problem.fixedDriver(first) != problem.fixedDriver(second)) {
      return false;
    }
    for (int other : problem.visitDays(first)) {
      if ((other == day.index || day.rules.maxTrips() == 1)
          && problem.demand(other, first) + problem.demand(other, second) > day.capacity) {
        return false;
      }
    }
    return true;
  }
}
