package org.contdvrp.exact.weeks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.model.Route;
import org.contdvrp.timing.StartRanges;
import org.contdvrp.timing.Timing;

/**
 * The cheapest week of one set that keeps the spread, by branch and bound. It fixes one day's tour
 * after another. The bound is the cheapest tour of each open day that suits the fixed ones, so a
 * clash between any two days shows at once.
 */
final class WeekSearch {
  private final DayOrders[] days;

  /** The starts on the tours of the days before an index. */
  private final StartRanges[] ranges;

  private TimedOrder[] bestTours = {};
  private double best;

  /** Takes the set's working days. */
  WeekSearch(List<DayOrders> working, Timing timing) {
    // The fullest day goes first, because it sets the most times.
    days =
        working.stream()
            .sorted(Comparator.comparingInt(day -> -day.size()))
            .toArray(DayOrders[]::new);
    ranges = new StartRanges[days.length];
    Arrays.setAll(ranges, index -> new StartRanges(timing));
  }

  /** Returns the least cost of the week, or the limit where that is lower. */
  double below(double limit) {
    best = limit;
    TimedOrder[] tours = new TimedOrder[days.length];
    double total = Arrays.stream(days).mapToDouble(DayOrders::least).sum();
    for (int index = 0; index < days.length; index++) {
      double others = total - days[index].least();
      TimedOrder tour = days[index].cheapest(ranges[0], best - others);
      if (tour == null) {
        return best;
      }
      tours[index] = tour;
      total = others + tour.cost();
    }
    branch(0, tours, total);
    return best;
  }

  /** Returns the routes of the cheapest week that has been found. */
  List<Route> routes(int driver) {
    return IntStream.range(0, days.length)
        .mapToObj(index -> days[index].route(bestTours[index], driver))
        .toList();
  }

  /** The tours before the index are fixed, and the rest are the cheapest that suit those. */
  private void branch(int index, TimedOrder[] tours, double total) {
    if (index == days.length - 1) {
      if (total < best) {
        best = total;
        bestTours = tours;
      }
      return;
    }
    TimedOrder first = tours[index];
    double others = total - first.cost();
    fix(index, tours, first, others);
    if (total < best) {
      days[index].each(
          ranges[index],
          best - others,
          tour -> {
            if (!Arrays.equals(tour.stops(), first.stops())) {
              fix(index, tours, tour, others);
            }
            return best - others;
          });
    }
  }

  private void fix(int index, TimedOrder[] before, TimedOrder fixed, double others) {
    StartRanges narrowed = ranges[index + 1];
    narrowed.copyFrom(ranges[index]);
    narrowed.add(fixed.stops(), fixed.starts(), fixed.size());
    TimedOrder[] tours = before.clone();
    tours[index] = fixed;
    double total = others + fixed.cost();
    for (int later = index + 1; later < days.length; later++) {
      if (!tours[later].suits(narrowed)) {
        total -= tours[later].cost();
        TimedOrder tour = days[later].cheapest(narrowed, best - total);
        if (tour == null) {
          return;
        }
        tours[later] = tour;
        total += tour.cost();
      }
    }
    branch(index + 1, tours, total);
  }
}
