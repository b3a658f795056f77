package org.contdvrp.exact.enumeration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import org.contdvrp.exact.enumeration.TripOrders.Order;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.lp.LinearPrograms;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The least cost of one driver's week where trips need not leave at time 0. Branch and bound picks
 * the trips of each day, then splits each trip's span of departures until times and cost are linear
 * in it. What is left is a linear program with one variable per trip.
 */
final class TripWeekBound {
  /** With no windows, a week of several days is not searched if one has more stops than this. */
  private static final int MOST_STOPS = 10;

  private static final long MOST_STEPS = 500_000;

  /** A lone day keeps no list of orders, and its search mostly ends. */
  private static final long MOST_STEPS_FOR_ONE_DAY = 10_000_000;

  /** What solving a linear program costs, in steps. */
  private static final int STEPS_PER_PROGRAM = 200;

  /** Room for floating-point error, as a share of the cost. */
  private static final double ROUNDING = 1e-8;

  private final Timing timing;
  private final BooleanSupplier stopped;
  private final List<List<Order>> days = new ArrayList<>();
  private @Nullable DoubleFunction<List<Route>> bestRoutes;
  private double best;
  private long stepsLeft;

  /**
   * What a search found.
   *
   * @param cost the least driving cost, or the limit where that is lower; NaN where it is
   *     unfinished
   * @param routes the cheapest week that was seen, timed with one of {@link LinearPrograms#ROOMS};
   *     empty where that fails
   */
  record BestWeek(double cost, @Nullable DoubleFunction<List<Route>> routes) {}

  private TripWeekBound(Timing timing, double limit, BooleanSupplier stopped) {
    this.timing = timing;
    this.stopped = stopped;
    best = limit;
  }

  /** Searches the weeks of a set that cost less than a limit. */
  static BestWeek of(
      Timing timing, List<SubsetTours> tours, int set, double limit, BooleanSupplier stopped) {
    TripWeekBound search = new TripWeekBound(timing, limit, stopped);
    List<SubsetTours> working = tours.stream().filter(day -> day.subset(set) != 0).toList();
    if (working.size() == 1) {
      search.searchDay(working.get(0), set);
    } else if (timing.problem.hasWindows()
        || working.stream().allMatch(day -> day.stops(set).length <= MOST_STOPS)) {
      search.searchWeek(working, set);
    }
    double cost = search.best < limit ? search.best * (1 - 2 * ROUNDING) : limit;
    return new BestWeek(search.stepsLeft > 0 ? cost : Double.NaN, search.bestRoutes);
  }

  private void searchDay(SubsetTours day, int set) {
    stepsLeft = MOST_STEPS_FOR_ONE_DAY;
    DepartureIntervals none = new DepartureIntervals(timing.problem);
    new TripOrders(timing, day, this::affords, this::target, order -> add(none, order, 0))
        .list(set);
  }

  private void searchWeek(List<SubsetTours> working, int set) {
    stepsLeft = MOST_STEPS;
    double extra = best - working.stream().mapToDouble(day -> day.cost(set)).sum();
    for (SubsetTours day : working) {
      List<Order> orders = new ArrayList<>();
      double limit = day.cost(set) + extra;
      new TripOrders(timing, day, this::affords, () -> limit, orders::add).list(set);
      if (orders.isEmpty()) {
        return;
      }
      orders.sort(Comparator.comparingDouble(Order::leastCost));
      extra -= orders.get(0).leastCost() - day.cost(set);
      days.add(orders);
    }
    chooseOrder(new DepartureIntervals(timing.problem), 0);
  }

  private boolean affords(int steps) {
    stepsLeft = steps > 1 && stopped.getAsBoolean() ? 0 : stepsLeft - steps;
    return stepsLeft > 0;
  }

  private double target() {
    return best * (1 - ROUNDING);
  }

  private void chooseOrder(DepartureIntervals spans, int index) {
    double others = spans.leastCost();
    for (int later = index + 1; later < days.size(); later++) {
      others += days.get(later).get(0).leastCost();
    }
    for (Order order : days.get(index)) {
      if (others + order.leastCost() >= target() || !affords(1)) {
        return;
      }
      add(spans, order, index);
    }
  }

  private void add(DepartureIntervals spans, Order order, int index) {
    DepartureIntervals more = spans.with(order.trips());
    if (!more.narrow()) {
      return;
    }
    if (index + 1 < days.size()) {
      chooseOrder(more, index + 1);
    } else {
      split(more);
    }
  }

  private void split(DepartureIntervals spans) {
    if (spans.leastCost() >= target() || !affords(1)) {
      return;
    }
    List<DepartureIntervals> halves = spans.halves();
    if (halves.isEmpty()) {
      solveLinear(spans);
    }
    halves.stream()
        .filter(DepartureIntervals::narrow)
        .sorted(Comparator.comparingDouble(DepartureIntervals::leastCost))
        .forEachOrdered(this::split);
  }

  private void solveLinear(DepartureIntervals spans) {
    Model program = spans.program();
    Values earliest = new Values(program);
    // The weeks outlive this search, and must not keep its lists alive.
    BooleanSupplier stop = stopped;
    // Where the first departures keep the rules at the least cost, no solver is needed.
    if (program.objective().value(earliest) <= spans.leastCost() * (1 + ROUNDING)
        && program.brokenBy(earliest, Rules.TOLERANCE / 1000).isEmpty()) {
      best = spans.leastCost();
      bestRoutes =
          room -> room == 0 ? spans.routes(spans.program(), earliest) : timed(spans, room, stop);
    } else if (affords(STEPS_PER_PROGRAM)) {
      double least =
          Math.max(spans.leastCost(), LinearPrograms.lowerBound(program, earliest, stopped));
      if (least < best) {
        best = least;
        bestRoutes = room -> timed(spans, room, stop);
      }
    }
  }

  private static List<Route> timed(DepartureIntervals spans, double room, BooleanSupplier stopped) {
    Model program = spans.program();
    Values leans = LinearPrograms.polish(program, new Values(program), room, stopped);
    return leans == null ? List.of() : spans.routes(program, leans);
  }
}
