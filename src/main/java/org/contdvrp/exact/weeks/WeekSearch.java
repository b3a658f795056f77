package org.contdvrp.exact.weeks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.contdvrp.exact.weeks.day.DaySearch;
import org.contdvrp.exact.weeks.day.DayTable;
import org.contdvrp.exact.weeks.day.DayTours;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.StartLimits;
import org.contdvrp.exact.weeks.day.TimedOrder;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.exact.weeks.trips.DepartureSearch;
import org.contdvrp.exact.weeks.trips.TripTable;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest week of one set that keeps the spread, by branch and bound. Each day takes its
 * cheapest order on its own. Where a customer's starts then lie too far apart, either all of them
 * must be early or all late, which splits the search.
 *
 * <p>Free departures could dodge such limits by ever smaller steps. So there a small excess is left
 * to {@link DepartureSearch}, and the search goes on with the weeks that differ in some order.
 */
final class WeekSearch {
  /** An excess is small below this share of the spread, or of the time that a day takes. */
  private static final double SMALL_OF_SPREAD = 0.1;

  private static final double SMALL_OF_DAY = 0.002;

  /** The first search goes this share above the best days, and each next one twice as far. */
  private static final double FIRST_MARGIN = 0.02;

  /** How many orders of each day are kept, to start its next search with a low limit. */
  private static final int KEPT_ORDERS = 12;

  private final TourCosts rates;
  private final WorkGuard guard;
  private final StartLimits limits;
  private final List<WorkingDay> days = new ArrayList<>();
  private final int[] nodes;
  private final boolean fixedTimes;

  // By node, the latest of the days' early times and the soonest of their late ones.
  private final double[] latest;
  private final double[] soonest;

  private List<TimedOrder> bestOrders = List.of();
  private double best;
  private double bound;

  /** One day's search, and what the branch has settled for it. */
  private static final class WorkingDay {
    final DaySearch search;
    final double least;
    final List<TimedOrder> kept = new ArrayList<>();
    final List<TimedOrder> ruledOut = new ArrayList<>();
    @Nullable TimedOrder unlimited;
    boolean settled;

    WorkingDay(DaySearch search, double least) {
      this.search = search;
      this.least = least;
    }
  }

  /** Takes the tables of the days on which a set has stops, all with a finite cost for it. */
  WeekSearch(Members members, TourCosts rates, List<DayTable> tables, long set, WorkGuard guard) {
    this.rates = rates;
    this.guard = guard;
    limits = new StartLimits(rates.timing.problem);
    tables.forEach(
        table -> days.add(new WorkingDay(table.search(set, limits, guard), table.cost(set))));
    nodes = members.nodes(set);
    fixedTimes = rates.fromTimeZero();
    latest = new double[limits.first.length];
    soonest = new double[latest.length];
  }

  /** Builds the kind of table that a problem needs. */
  static DayTable table(Members members, TourCosts rates, WorkGuard guard, int day) {
    return rates.fromTimeZero()
        ? new DayTours(members, rates, guard, day)
        : new TripTable(members, rates, guard, day);
  }

  /**
   * Returns the routes of a week that a search has found, as driver 1. They are empty in the rare
   * case that rounding lets no departures pass the checker.
   */
  static List<Route> routes(TourCosts rates, List<TimedOrder> week, double cost, WorkGuard guard) {
    if (!rates.fromTimeZero()) {
      DepartureSearch departures = new DepartureSearch(rates, week, guard);
      departures.below(cost + TourCosts.ROUNDING * (1 + cost));
      return departures.routes();
    }
    Problem problem = rates.timing.problem;
    return week.stream()
        .map(
            day -> new Route(day.day() + 1, 1, problem.ids(day.stops(), 1, day.stops().length - 1)))
        .toList();
  }

  /**
   * Finds the cheapest week, or shows that none is below a limit.
   *
   * @param known a cost that no week is below
   */
  void raise(double known, double limit) {
    double least = days.stream().mapToDouble(day -> day.least).sum();
    bound = known;
    while (bound < limit && bestOrders.isEmpty()) {
      double margin = Math.max(FIRST_MARGIN * least, 2 * (bound - least));
      boolean last = margin > least || least + 1.5 * margin >= limit || least + margin <= bound;
      bound = below(last ? limit : least + margin);
    }
  }

  /** Returns a cost that no week is below, also after a halt. */
  double bound() {
    return bound;
  }

  /** Returns the least cost of the week, or the limit where that is lower. */
  private double below(double limit) {
    best = limit;
    TimedOrder[] orders = new TimedOrder[days.size()];
    double total = days.stream().mapToDouble(day -> day.least).sum();
    for (int index = 0; index < orders.length; index++) {
      WorkingDay day = days.get(index);
      total -= day.least;
      if (day.unlimited == null) {
        day.unlimited = day.search.cheapest(day.least, target() - total, List.of());
      }
      if (day.unlimited == null) {
        return best;
      }
      orders[index] = day.unlimited;
      total += orders[index].cost();
    }
    branch(orders);
    return best;
  }

  /** Returns the orders of the cheapest week; none where it was not below the limit. */
  List<TimedOrder> week() {
    return bestOrders;
  }

  private double target() {
    return fixedTimes ? best : best * (1 - DepartureSearch.ROUNDING);
  }

  /** Each order is its day's cheapest in the branch. */
  private void branch(TimedOrder[] orders) {
    guard.step();
    if (cost(orders) >= target()) {
      return;
    }
    int node = widest(orders, TimedOrder::early, TimedOrder::late);
    if (fixedTimes && excess(node) <= Rules.TOLERANCE) {
      keep(orders, cost(orders));
      return;
    }
    if (!fixedTimes && small(node, orders)) {
      keep(orders, new DepartureSearch(rates, List.of(orders), guard).below(best));
      if (cost(orders) >= target()) {
        return;
      }
      node = widest(orders, TimedOrder::starts, TimedOrder::starts);
      if (small(node, orders)) {
        changeAnOrder(orders, node);
        return;
      }
    }
    split(orders, node);
  }

  private void keep(TimedOrder[] orders, double cost) {
    if (cost < best) {
      best = cost;
      bestOrders = List.of(orders);
    }
  }

  /** Returns the node with the most excess, where each day may serve it between two times. */
  private int widest(
      TimedOrder[] orders,
      Function<TimedOrder, double[]> early,
      Function<TimedOrder, double[]> late) {
    for (int node : nodes) {
      latest[node] = 0;
      soonest[node] = Problem.NO_LIMIT;
    }
    for (TimedOrder order : orders) {
      double[] from = early.apply(order);
      double[] until = late.apply(order);
      for (int place = 1; place < from.length - 1; place++) {
        int node = order.stops()[place];
        latest[node] = Math.max(latest[node], from[place]);
        soonest[node] = Math.min(soonest[node], until[place]);
      }
    }
    int widest = nodes[0];
    for (int node : nodes) {
      widest = excess(node) > excess(widest) ? node : widest;
    }
    return widest;
  }

  private double excess(int node) {
    return latest[node] - soonest[node] - rates.timing.maxSpread[node];
  }

  private boolean small(int node, TimedOrder[] orders) {
    double day = 0;
    for (TimedOrder order : orders) {
      day = Math.max(day, order.starts()[order.stops().length - 2]);
    }
    double small = Math.max(SMALL_OF_SPREAD * rates.timing.maxSpread[node], SMALL_OF_DAY * day);
    return excess(node) <= small + 2 * Rules.TOLERANCE;
  }

  /** Starts that keep the spread are all below the first limit, or all above the second. */
  private void split(TimedOrder[] orders, int node) {
    double spread = rates.timing.maxSpread[node] + Rules.TOLERANCE;
    double last =
        Math.min(Math.nextDown(latest[node]), (latest[node] + soonest[node] + spread) / 2);
    double first = Math.max(Math.nextUp(soonest[node]), last - spread);
    double[][] sides = {{limits.first[node], last}, {first, limits.last[node]}};
    TimedOrder[][] parts = new TimedOrder[2][];
    for (int side = 0; side < 2; side++) {
      limit(node, sides[side][0], sides[side][1]);
      parts[side] = within(orders, node);
    }
    int cheaper = cost(parts[0]) <= cost(parts[1]) ? 0 : 1;
    for (int side : new int[] {cheaper, 1 - cheaper}) {
      limit(node, sides[side][0], sides[side][1]);
      branch(parts[side]);
    }
    limit(node, sides[0][0], sides[1][1]);
  }

  private void limit(int node, double first, double last) {
    limits.first[node] = first;
    limits.last[node] = last;
  }

  /** Returns the cheapest orders under a node's new limits; none where they cost too much. */
  private TimedOrder[] within(TimedOrder[] before, int node) {
    TimedOrder[] orders = before.clone();
    for (int index = 0; index < orders.length; index++) {
      if (!orders[index].suits(limits, node) && !replace(orders, index)) {
        return new TimedOrder[0];
      }
    }
    return orders;
  }

  /** Puts in a day's cheapest order, and returns whether one keeps the week below the best. */
  private boolean replace(TimedOrder[] orders, int index) {
    WorkingDay day = days.get(index);
    TimedOrder former = orders[index];
    double limit = target() - (cost(orders) - former.cost());
    double floor = former.cost() * (fixedTimes ? 1 : 1 + DepartureSearch.ROUNDING / 100);
    if (!TimedOrder.among(day.kept, former.stops())) {
      day.kept.add(0, former);
      day.kept.subList(Math.min(KEPT_ORDERS, day.kept.size()), day.kept.size()).clear();
    }
    TimedOrder cheapest = null;
    for (TimedOrder known : day.settled ? List.of(former) : day.kept) {
      TimedOrder order =
          limit <= floor || TimedOrder.among(day.ruledOut, known.stops())
              ? null
              : day.search.retime(known);
      if (order != null && order.cost() < limit) {
        cheapest = order;
        limit = order.cost();
      }
    }
    if (!day.settled && floor < limit) {
      TimedOrder order = day.search.cheapest(floor, limit, day.ruledOut);
      cheapest = order == null ? cheapest : order;
    }
    if (cheapest != null) {
      orders[index] = cheapest;
    }
    return cheapest != null;
  }

  /** Searches the other weeks of a branch, by the first day on which they differ from this one. */
  private void changeAnOrder(TimedOrder[] orders, int node) {
    // The days that clash go first: once they are settled, the rest mostly needs no search.
    List<Integer> open =
        IntStream.range(0, orders.length)
            .filter(index -> !days.get(index).settled)
            .boxed()
            .sorted(Comparator.comparing(index -> !atAnEnd(orders[index], node)))
            .toList();
    for (int index : open) {
      if (!settledDaysFit(orders)) {
        break;
      }
      WorkingDay day = days.get(index);
      TimedOrder[] changed = orders.clone();
      day.ruledOut.add(orders[index]);
      if (replace(changed, index)) {
        branch(changed);
      }
      day.ruledOut.remove(day.ruledOut.size() - 1);
      day.settled = true;
    }
    open.forEach(index -> days.get(index).settled = false);
  }

  private boolean atAnEnd(TimedOrder order, int node) {
    return IntStream.range(0, order.stops().length)
        .filter(place -> order.stops()[place] == node)
        .mapToDouble(place -> order.starts()[place])
        .anyMatch(start -> start == latest[node] || start == soonest[node]);
  }

  private boolean settledDaysFit(TimedOrder[] orders) {
    List<TimedOrder> settled = new ArrayList<>();
    double limit = target();
    for (int index = 0; index < orders.length; index++) {
      if (days.get(index).settled) {
        settled.add(orders[index]);
      } else {
        limit -= orders[index].cost();
      }
    }
    return settled.isEmpty() || new DepartureSearch(rates, settled, guard).below(limit) < limit;
  }

  private static double cost(TimedOrder[] orders) {
    double cost = orders.length == 0 ? Double.POSITIVE_INFINITY : 0;
    for (TimedOrder order : orders) {
      cost += order.cost();
    }
    return cost;
  }
}
