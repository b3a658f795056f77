package org.contdvrp.exact.weeks.day;

import java.util.List;
import org.contdvrp.model.Rules;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Searches the orders of one trip that leaves at time 0, timed as the checker does.
 *
 * <p>An order is built from its last stop backwards, carrying the times that are allowed. The
 * {@link DayTours} then tell at once whether the stops that are left fit in front, so the search
 * meets few dead ends and needs no table of its own.
 */
final class DayOrders implements DaySearch {
  private final Timing timing;
  private final Members members;
  private final TourCosts rates;
  private final StartLimits limits;
  private final WorkGuard guard;
  private final DayTours tours;
  private final int day;
  private final long stops;

  /** The stops by place, with the depot at both ends. */
  private final int[] order;

  /** The latest arrival at each place of the order so far. */
  private final double[] deadlines;

  private double unpaid;
  private double floor;
  private double budget;
  private List<TimedOrder> except = List.of();
  private @Nullable TimedOrder cheapest;

  DayOrders(DayTours tours, long set, StartLimits limits, WorkGuard guard) {
    this.tours = tours;
    this.limits = limits;
    this.guard = guard;
    members = tours.members;
    rates = tours.rates;
    timing = rates.timing;
    day = tours.day;
    stops = set & members.due(day);
    order = new int[Long.bitCount(stops) + 2];
    deadlines = new double[order.length];
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      unpaid += rates.unpaid(day, members.firstNode(rest));
    }
  }

  @Override
  public @Nullable TimedOrder cheapest(double least, double limit, List<TimedOrder> passed) {
    cheapest = null;
    floor = least;
    except = passed;
    setBudget(limit, order.length - 1);
    prepend(stops, 0, 0);
    return cheapest;
  }

  @Override
  public @Nullable TimedOrder retime(TimedOrder known) {
    for (int place = 1; place < order.length - 1; place++) {
      int node = known.stops()[place];
      if (known.starts()[place] < limits.first[node] || known.starts()[place] > limits.last[node]) {
        return null;
      }
    }
    return known;
  }

  /** Works out the deadlines again, from the depot back to a place. */
  private void setBudget(double limit, int place) {
    budget = limit;
    double back = rates.dayEnd() + Rules.TOLERANCE;
    deadlines[order.length - 1] =
        TourCosts.ROUNDING + (rates.byClock() ? Math.min(back, limit + unpaid) : back);
    for (int at = order.length - 2; at >= place; at--) {
      deadlines[at] = Math.min(closes(order[at]), latestStart(order[at], at));
    }
  }

  /**
   * Tries each of the stops that are left at the last place that is free.
   *
   * @param notBefore the soonest arrival at the next place that leaves no later stop too early
   */
  private void prepend(long left, double price, double notBefore) {
    guard.step();
    int place = Long.bitCount(left);
    if (place == 0) {
      drive();
      return;
    }
    int next = order[place + 1];
    int label = tours.firstLabel(left);
    for (long rest = left; rest != 0 && floor < budget; rest &= rest - 1, label++) {
      int node = members.firstNode(rest);
      if (tours.start(label) + tours.leastGap(node, next) > deadlines[place + 1]
          || tours.start(label) == Double.POSITIVE_INFINITY) {
        continue;
      }
      double start = Math.min(closes(node), latestStart(node, place));
      double paid = rates.byClock() ? 0 : price + rates.leastPrice(day, node, next);
      if (tours.start(label) > start || (!rates.byClock() && paid + tours.price(label) >= budget)) {
        continue;
      }
      double soonest = limits.first[node];
      if (notBefore > 0) {
        soonest = Math.max(soonest, timing.previousStart(day, node, next, notBefore));
      }
      soonest -= TourCosts.ROUNDING;
      long before = left ^ Long.lowestOneBit(rest);
      if (soonest <= start && fitBefore(before, node, start)) {
        order[place] = node;
        deadlines[place] = start;
        prepend(before, paid, soonest > timing.opens[day][node] ? soonest : 0);
      }
    }
  }

  private boolean fitBefore(long before, int node, double start) {
    for (long rest = before; rest != 0; rest &= rest - 1) {
      int other = members.firstNode(rest);
      if (limits.first[other] + tours.leastGap(other, node) > start) {
        return false;
      }
    }
    return true;
  }

  private double closes(int node) {
    return Math.min(limits.last[node], timing.closes[day][node] + Rules.TOLERANCE)
        + TourCosts.ROUNDING;
  }

  private double latestStart(int node, int place) {
    return timing.previousStart(day, node, order[place + 1], deadlines[place + 1]);
  }

  /** Times the finished order, and keeps it unless it misses a rule or the budget. */
  private void drive() {
    double[] starts = new double[order.length];
    double driving = 0;
    double distance = 0;
    for (int place = 1; place < order.length; place++) {
      int from = order[place - 1];
      double leave = starts[place - 1] + timing.service[day][from];
      double arrival = timing.arrival(day, from, order[place], leave);
      starts[place] = rates.start(day, order[place], arrival);
      if (starts[place] == Double.POSITIVE_INFINITY) {
        return;
      }
      driving += arrival - leave;
      distance += timing.distance(from, order[place]);
    }
    double back = starts[order.length - 1];
    double cost = rates.tour(back, driving, distance);
    if (rates.backInTime(back) && cost < budget && !TimedOrder.among(except, order)) {
      TimedOrder tour = retime(new TimedOrder(day, order.clone(), cost, starts));
      if (tour != null) {
        cheapest = tour;
        setBudget(cost, 1);
      }
    }
  }
}
