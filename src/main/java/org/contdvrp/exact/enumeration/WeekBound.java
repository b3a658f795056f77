package org.contdvrp.exact.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.exact.formulation.Costs;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/**
 * What the spread adds to one driver's week, with one trip a day that leaves at time 0. A
 * depth-first search orders the days one after another, each within the spread of the times that
 * the days before it have set.
 */
final class WeekBound {
  /** A day with more stops than this is not searched. */
  private static final int MOST_STOPS = 12;

  private static final long MOST_STEPS = 2_000_000;

  private final Problem problem;
  private final double spread;
  private final double lastReturn;
  private final List<WorkingDay> days = new ArrayList<>();
  private final double[] opens;
  private final double[] closes;
  private double best;
  private long steps;

  /**
   * One working day.
   *
   * @param day the day
   * @param stops its customers
   * @param least its best tour
   * @param later the best tours of the days that are searched after it
   * @param latest the latest start at a stop that leaves time for a subset, negated
   * @param homeward a lower bound on the cost from a stop through a subset to the depot
   */
  private record WorkingDay(
      int day, int[] stops, double least, double later, HeldKarp latest, HeldKarp homeward) {}

  private WeekBound(Problem problem, double limit) {
    this.problem = problem;
    spread = problem.rules().maxSpread() + Rules.TOLERANCE;
    lastReturn = TimeLimits.lastReturn(problem) + Rules.TOLERANCE;
    opens = new double[problem.customers() + 1];
    closes = new double[problem.customers() + 1];
    Arrays.fill(closes, Double.POSITIVE_INFINITY);
    best = limit;
  }

  /**
   * Returns the least driving cost of a set's week, or the limit where that is lower. It is NaN
   * where the search would take too long.
   */
  static double of(Problem problem, List<SubsetTours> tours, int set, double limit) {
    WeekBound search = new WeekBound(problem, limit);
    double extra = limit - tours.stream().mapToDouble(day -> day.cost(set)).sum();
    // The fullest day goes first, because it sets the most times.
    List<SubsetTours> lastToFirst =
        tours.stream().sorted(Comparator.comparingInt(day -> day.stops(set).length)).toList();
    double later = 0;
    for (SubsetTours day : lastToFirst) {
      int[] stops = day.stops(set);
      if (stops.length > MOST_STOPS) {
        return Double.NaN;
      }
      if (stops.length > 0) {
        HeldKarp latest = day.latestStarts(stops, day.longestDuration(set, extra));
        search.days.add(
            0,
            new WorkingDay(
                day.day(), stops, day.cost(set), later, latest, day.cheapestWaysHome(stops)));
        later += day.cost(set);
      }
    }
    search.startDay(0, 0);
    return search.steps > MOST_STEPS ? Double.NaN : search.best;
  }

  private void startDay(int index, double cost) {
    if (index == days.size()) {
      best = Math.min(best, cost);
    } else {
      extend(index, cost + days.get(index).least(), 0, 0, all(index), cost);
    }
  }

  /** Tries each next stop. No way to finish the day brings the week's cost below {@code floor}. */
  private void extend(int index, double floor, int from, double leave, int left, double cost) {
    WorkingDay day = days.get(index);
    if (left == 0) {
      double back = problem.travel().arrival(day.day(), from, 0, leave);
      if (back <= lastReturn) {
        startDay(index + 1, cost + Costs.ofArc(problem, from, 0, back - leave, 0));
      }
      return;
    }
    for (int rest = left; rest != 0 && ++steps <= MOST_STEPS; rest &= rest - 1) {
      int k = Integer.numberOfTrailingZeros(rest);
      int to = day.stops()[k];
      if (leave > closes[to]) {
        return;
      }
      double arrival = problem.travel().arrival(day.day(), from, to, leave);
      double start = Math.max(arrival, problem.opens(day.day(), to));
      double reached = cost + Costs.ofArc(problem, from, to, arrival - leave, start - arrival);
      double least = Math.max(floor, reached + day.homeward().label(left, k));
      if (least + day.later() < best
          && start >= opens[to]
          && start <= Math.min(closes[to], Rules.TOLERANCE - day.latest().label(left, k))) {
        serve(index, least, to, start, left ^ 1 << k, reached);
      }
    }
  }

  private void serve(int index, double floor, int node, double start, int left, double cost) {
    double opened = opens[node];
    double closed = closes[node];
    opens[node] = Math.max(opened, start - spread);
    closes[node] = Math.min(closed, start + spread);
    extend(index, floor, node, start + problem.service(days.get(index).day(), node), left, cost);
    opens[node] = opened;
    closes[node] = closed;
  }

  private int all(int index) {
    return (1 << days.get(index).stops().length) - 1;
  }
}
