package org.contdvrp.exact.sets.tours;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Lists the orders of one day's stops that keep some appointments within a budget.
 *
 * <p>An order is built from its last stop backwards, carrying the latest time that is allowed. The
 * {@link DayTours} then tell at once whether the stops that are left fit in front, so the search
 * meets few dead ends and needs no table of its own.
 */
final class DayOrders {
  /** Times worked out backwards may differ by this much from the same ones worked out forwards. */
  static final double ROUNDING = 1e-7;

  private final Problem problem;
  private final Members members;
  private final TourCosts tariff;
  private final WorkGuard guard;
  private final DayTours tours;
  private final int day;
  private final long stops;
  private final double least;
  private final int[] order;
  private final double[] starts;

  /** The latest arrival at each place of the order so far, and then at the depot. */
  private final double[] deadlines;

  private double unpaid;
  private double budget;
  private @Nullable TimedOrder cheapest;

  /** Prepares for a set that has a tour on this day. */
  DayOrders(
      Problem problem,
      Members members,
      TourCosts tariff,
      WorkGuard guard,
      DayTours tours,
      long set) {
    this.problem = problem;
    this.members = members;
    this.tariff = tariff;
    this.guard = guard;
    this.tours = tours;
    day = tours.day();
    stops = tours.stops(set);
    least = tours.cost(set);
    order = new int[Long.bitCount(stops)];
    starts = new double[order.length];
    deadlines = new double[order.length + 1];
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      unpaid += tariff.unpaid(day, members.node(Members.first(rest)));
    }
  }

  int size() {
    return order.length;
  }

  /** Returns a cost that no order beats. */
  double least() {
    return least;
  }

  Route route(TimedOrder tour, int driver) {
    int[] nodes =
        IntStream.range(0, tour.size()).map(place -> members.node(tour.bit(place))).toArray();
    return new Route(day + 1, driver, problem.ids(nodes, 0, nodes.length));
  }

  /** Returns the cheapest order below a limit, if there is one. */
  @Nullable TimedOrder cheapest(Appointments appointments, double limit) {
    cheapest = null;
    each(
        appointments,
        limit,
        tour -> {
          cheapest = tour;
          return tour.cost();
        });
    return cheapest;
  }

  /** Shows each order below a limit to a visitor, which returns the limit from then on. */
  void each(Appointments appointments, double limit, ToDoubleFunction<TimedOrder> visitor) {
    setBudget(appointments, limit, order.length);
    prepend(appointments, visitor, stops, 0, 0);
  }

  /** Works out the deadlines again, from the depot back to a place. */
  private void setBudget(Appointments appointments, double limit, int place) {
    budget = limit;
    double back = tariff.dayEnd() + Rules.TOLERANCE;
    deadlines[order.length] = ROUNDING + (tariff.byClock() ? Math.min(back, limit + unpaid) : back);
    int next = 0;
    for (int at = order.length - 1; at >= place; at--) {
      deadlines[at] = Math.min(closes(appointments, order[at]), latestStart(order[at], next, at));
      next = members.node(order[at]);
    }
  }

  /** Tries each of the stops that are left as the one before {@code next}. */
  private void prepend(
      Appointments appointments,
      ToDoubleFunction<TimedOrder> visitor,
      long left,
      int next,
      double price) {
    guard.step();
    int place = Long.bitCount(left) - 1;
    if (place < 0) {
      TimedOrder tour = drive(appointments);
      double limit = tour == null ? budget : visitor.applyAsDouble(tour);
      if (limit < budget) {
        setBudget(appointments, limit, 0);
      }
      return;
    }
    int label = tours.firstLabel(left);
    for (long rest = left; rest != 0 && least < budget; rest &= rest - 1, label++) {
      int bit = Members.first(rest);
      double soonest = Math.max(tours.start(label), appointments.opens(bit) - ROUNDING);
      double closes = closes(appointments, bit);
      if (soonest == Double.POSITIVE_INFINITY || soonest > closes) {
        continue;
      }
      double start = Math.min(closes, latestStart(bit, next, place));
      double paid = tariff.byClock() ? 0 : price + tariff.leastPrice(day, members.node(bit), next);
      if (soonest <= start
          && (tariff.byClock() || paid + tours.price(label) < budget)
          && openBy(appointments, left, start)) {
        order[place] = bit;
        deadlines[place] = start;
        prepend(appointments, visitor, left ^ 1L << bit, members.node(bit), paid);
      }
    }
  }

  private static boolean openBy(Appointments appointments, long stops, double time) {
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      if (appointments.opens(Members.first(rest)) - ROUNDING > time) {
        return false;
      }
    }
    return true;
  }

  private double closes(Appointments appointments, int bit) {
    return ROUNDING
        + Math.min(
            appointments.closes(bit), problem.closes(day, members.node(bit)) + Rules.TOLERANCE);
  }

  private double latestStart(int bit, int next, int place) {
    int node = members.node(bit);
    return problem.travel().latestDeparture(day, node, next, deadlines[place + 1])
        - problem.service(day, node);
  }

  /** Times the finished order; null where it misses a rule or the budget. */
  private @Nullable TimedOrder drive(Appointments appointments) {
    double time = 0;
    double driving = 0;
    double distance = 0;
    int from = 0;
    for (int place = 0; place < order.length; place++) {
      int to = members.node(order[place]);
      double arrival = problem.travel().arrival(day, from, to, time);
      starts[place] = tariff.start(day, to, arrival);
      if (starts[place] == Double.POSITIVE_INFINITY
          || !appointments.admit(order[place], starts[place])) {
        return null;
      }
      driving += arrival - time;
      distance += problem.travel().distance(from, to);
      time = starts[place] + problem.service(day, to);
      from = to;
    }
    double back = problem.travel().arrival(day, from, 0, time);
    double cost =
        tariff.tour(back, driving + (back - time), distance + problem.travel().distance(from, 0));
    return tariff.backInTime(back) && cost < budget ? new TimedOrder(order, starts, cost) : null;
  }
}
