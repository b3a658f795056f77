package org.contdvrp.exact.weeks;

import java.util.function.ToDoubleFunction;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.timing.StartRanges;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Lists the orders of one day's stops that keep the spread against other days, within a budget.
 *
 * <p>An order is built from its last stop backwards, carrying the latest time that is allowed. The
 * {@link DayTours} then tell at once whether the stops that are left fit in front, so the search
 * meets few dead ends and needs no table of its own.
 */
final class DayOrders {
  /** Times worked out backwards may differ by this much from the same ones worked out forwards. */
  static final double ROUNDING = 1e-7;

  private final Timing timing;
  private final Members members;
  private final TourCosts rates;
  private final WorkGuard guard;
  private final DayTours tours;
  private final int day;
  private final long stops;
  private final double least;

  /** The stops by place, with the depot at both ends. */
  private final int[] order;

  /** The latest arrival at each place of the order so far. */
  private final double[] deadlines;

  private double unpaid;
  private double budget;
  private @Nullable TimedOrder cheapest;

  /** Prepares for a set that has a tour on this day. */
  DayOrders(DayTours tours, long set, WorkGuard guard) {
    this.tours = tours;
    this.guard = guard;
    members = tours.members;
    rates = tours.rates;
    timing = rates.timing;
    day = tours.day;
    stops = tours.stops(set);
    least = tours.cost(set);
    order = new int[Long.bitCount(stops) + 2];
    deadlines = new double[order.length];
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      unpaid += rates.unpaid(day, members.firstNode(rest));
    }
  }

  int size() {
    return order.length - 2;
  }

  /** Returns a cost that no order beats. */
  double least() {
    return least;
  }

  Route route(TimedOrder tour, int driver) {
    return new Route(day + 1, driver, timing.problem.ids(tour.stops(), 1, size() + 1));
  }

  /** Returns the cheapest order below a limit, if there is one. */
  @Nullable TimedOrder cheapest(StartRanges others, double limit) {
    cheapest = null;
    each(
        others,
        limit,
        tour -> {
          cheapest = tour;
          return tour.cost();
        });
    return cheapest;
  }

  /** Shows each order below a limit to a visitor, which returns the limit from then on. */
  void each(StartRanges others, double limit, ToDoubleFunction<TimedOrder> visitor) {
    setBudget(others, limit, size() + 1);
    prepend(others, visitor, stops, 0);
  }

  /** Works out the deadlines again, from the depot back to a place. */
  private void setBudget(StartRanges others, double limit, int place) {
    budget = limit;
    double back = rates.dayEnd() + Rules.TOLERANCE;
    deadlines[size() + 1] = ROUNDING + (rates.byClock() ? Math.min(back, limit + unpaid) : back);
    for (int at = size(); at >= place; at--) {
      deadlines[at] = Math.min(closes(others, order[at]), latestStart(order[at], at));
    }
  }

  /** Tries each of the stops that are left at the last place that is free. */
  private void prepend(
      StartRanges others, ToDoubleFunction<TimedOrder> visitor, long left, double price) {
    guard.step();
    int place = Long.bitCount(left);
    if (place == 0) {
      TimedOrder tour = drive(others);
      double limit = tour == null ? budget : visitor.applyAsDouble(tour);
      if (limit < budget) {
        setBudget(others, limit, 1);
      }
      return;
    }
    int label = tours.firstLabel(left);
    for (long rest = left; rest != 0 && least < budget; rest &= rest - 1, label++) {
      int node = members.firstNode(rest);
      double soonest = Math.max(tours.start(label), opens(others, node));
      double closes = closes(others, node);
      if (soonest == Double.POSITIVE_INFINITY || soonest > closes) {
        continue;
      }
      double start = Math.min(closes, latestStart(node, place));
      double paid = rates.byClock() ? 0 : price + rates.leastPrice(day, node, order[place + 1]);
      if (soonest <= start
          && (rates.byClock() || paid + tours.price(label) < budget)
          && openBy(others, left, start)) {
        order[place] = node;
        deadlines[place] = start;
        prepend(others, visitor, left ^ Long.lowestOneBit(rest), paid);
      }
    }
  }

  private boolean openBy(StartRanges others, long left, double time) {
    for (long rest = left; rest != 0; rest &= rest - 1) {
      if (opens(others, members.firstNode(rest)) > time) {
        return false;
      }
    }
    return true;
  }

  private double opens(StartRanges others, int node) {
    return others.latest(node) - timing.maxSpread[node] - Rules.TOLERANCE - ROUNDING;
  }

  private double closes(StartRanges others, int node) {
    double bySpread = others.earliest(node) + timing.maxSpread[node];
    return Math.min(bySpread, timing.closes[day][node]) + Rules.TOLERANCE + ROUNDING;
  }

  private double latestStart(int node, int place) {
    return timing.previousStart(day, node, order[place + 1], deadlines[place + 1]);
  }

  /** Times the finished order; null where it misses a rule or the budget. */
  private @Nullable TimedOrder drive(StartRanges others) {
    double[] starts = new double[order.length];
    double driving = 0;
    double distance = 0;
    for (int place = 1; place < order.length; place++) {
      int from = order[place - 1];
      double leave = starts[place - 1] + timing.service[day][from];
      double arrival = timing.arrival(day, from, order[place], leave);
      starts[place] = rates.start(day, order[place], arrival);
      if (starts[place] == Double.POSITIVE_INFINITY) {
        return null;
      }
      driving += arrival - leave;
      distance += timing.distance(from, order[place]);
    }
    double back = starts[size() + 1];
    TimedOrder tour = new TimedOrder(order.clone(), starts, rates.tour(back, driving, distance));
    return rates.backInTime(back) && tour.cost() < budget && tour.suits(others) ? tour : null;
  }
}
