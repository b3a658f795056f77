package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.schedule.Problem;

/**
 * The cheapest week of one set that keeps the spread. The days are ordered one after another, each
 * within the spread of the times that the days before it have set.
 *
 * <p>A tour is built from its last stop backwards, carrying the latest time that its budget and
 * windows allow. The {@link DayTours} then tell at once whether the stops that are left fit in
 * front, so the search meets few dead ends and needs no table of its own.
 */
final class WeekSearch {
  /** Times worked out backwards may differ by this much from the same ones worked out forwards. */
  static final double ROUNDING = 1e-7;

  private final Problem problem;
  private final Members members;
  private final Tariff tariff;
  private final Guard guard;
  private final double spread;
  private final Day[] days;

  /** Each member's earliest and latest start over the days before an index. */
  private final double[][] earliest;

  private final double[][] latest;
  private double best;
  private boolean found;

  /** A working day, and the order of its stops that is being tried. */
  private static final class Day {
    private final DayTours tours;
    private final long stops;
    private final double least;
    private final int[] order;
    private final int[] bestOrder;
    private double unpaid;

    /** The cost of the days before this one, and the least cost of those after it. */
    private double before;

    private double after;

    Day(DayTours tours, long set) {
      this.tours = tours;
      stops = tours.stops(set);
      least = tours.cost(set);
      order = new int[Long.bitCount(stops)];
      bestOrder = new int[order.length];
    }
  }

  /** Prepares the search for a set that has a tour on each of its days. */
  WeekSearch(
      Problem problem,
      Members members,
      Tariff tariff,
      Guard guard,
      List<DayTours> tours,
      long set) {
    this.problem = problem;
    this.members = members;
    this.tariff = tariff;
    this.guard = guard;
    spread = problem.rules().maxSpread();
    // The fullest day goes first, because it sets the most times.
    days =
        tours.stream()
            .filter(day -> day.stops(set) != 0)
            .map(day -> new Day(day, set))
            .sorted(Comparator.comparingInt(day -> -day.order.length))
            .toArray(Day[]::new);
    double after = 0;
    for (int index = days.length - 1; index >= 0; index--) {
      Day day = days[index];
      day.after = after;
      after += day.least;
      for (long rest = day.stops; rest != 0; rest &= rest - 1) {
        day.unpaid += tariff.unpaid(day.tours.day(), members.node(Members.first(rest)));
      }
    }
    earliest = new double[days.length + 1][members.size()];
    latest = new double[days.length + 1][members.size()];
    Arrays.fill(earliest[0], Double.POSITIVE_INFINITY);
    Arrays.fill(latest[0], Double.NEGATIVE_INFINITY);
  }

  /** Returns the least cost of the week, or the limit where that is lower. */
  double below(double limit) {
    best = limit;
    found = false;
    startDay(0, 0);
    return best;
  }

  /** Returns the routes of the week that the last search found. */
  List<Route> routes(int driver) {
    if (!found) {
      throw new IllegalStateException("a chosen set has no week");
    }
    List<Route> routes = new ArrayList<>();
    for (Day day : days) {
      int[] nodes = Arrays.stream(day.bestOrder).map(members::node).toArray();
      routes.add(new Route(day.tours.day() + 1, driver, problem.ids(nodes, 0, nodes.length)));
    }
    return routes;
  }

  private void startDay(int index, double cost) {
    if (index == days.length) {
      best = cost;
      found = true;
      for (Day day : days) {
        System.arraycopy(day.order, 0, day.bestOrder, 0, day.order.length);
      }
      return;
    }
    Day day = days[index];
    day.before = cost;
    double back = tariff.dayEnd() + Rules.TOLERANCE;
    if (tariff.byClock()) {
      back = Math.min(back, budget(day) + day.unpaid);
    }
    prepend(index, day.stops, 0, back + ROUNDING, 0);
  }

  private double budget(Day day) {
    return best - day.before - day.after;
  }

  /** Tries each of the stops that are left as the one before {@code next}, due by a deadline. */
  private void prepend(int index, long left, int next, double deadline, double price) {
    Day day = days[index];
    if (left == 0) {
      drive(index);
      return;
    }
    guard.step();
    double room = spread + Rules.TOLERANCE + ROUNDING;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      if (latest[index][Members.first(rest)] - room > deadline) {
        return;
      }
    }
    int today = day.tours.day();
    int label = day.tours.firstLabel(left);
    for (long rest = left; rest != 0 && day.least < budget(day); rest &= rest - 1, label++) {
      int bit = Members.first(rest);
      int node = members.node(bit);
      double soonest = Math.max(day.tours.start(label), latest[index][bit] - room);
      double closes =
          Math.min(
              earliest[index][bit] + room,
              problem.closes(today, node) + Rules.TOLERANCE + ROUNDING);
      if (soonest == Double.POSITIVE_INFINITY || soonest > closes) {
        continue;
      }
      double start =
          problem.travel().latestDeparture(today, node, next, deadline)
              - problem.service(today, node);
      double paid = tariff.byClock() ? 0 : price + tariff.leastPrice(today, node, next);
      if (soonest <= start && (tariff.byClock() || paid + day.tours.price(label) < budget(day))) {
        day.order[Long.bitCount(left) - 1] = bit;
        prepend(index, left ^ 1L << bit, node, Math.min(start, closes), paid);
      }
    }
  }

  /** Times a finished order as the checker does, and goes on to the next day if it holds. */
  private void drive(int index) {
    Day day = days[index];
    int today = day.tours.day();
    System.arraycopy(earliest[index], 0, earliest[index + 1], 0, members.size());
    System.arraycopy(latest[index], 0, latest[index + 1], 0, members.size());
    double time = 0;
    double driving = 0;
    double distance = 0;
    int from = 0;
    for (int bit : day.order) {
      int to = members.node(bit);
      double arrival = problem.travel().arrival(today, from, to, time);
      double start = tariff.start(today, to, arrival);
      if (start == Double.POSITIVE_INFINITY || !keepsSpread(index + 1, bit, start)) {
        return;
      }
      driving += arrival - time;
      distance += problem.travel().distance(from, to);
      time = start + problem.service(today, to);
      from = to;
    }
    double back = problem.travel().arrival(today, from, 0, time);
    double cost =
        day.before
            + tariff.tour(
                back, driving + (back - time), distance + problem.travel().distance(from, 0));
    if (tariff.backInTime(back) && cost + day.after < best) {
      startDay(index + 1, cost);
    }
  }

  private boolean keepsSpread(int index, int bit, double start) {
    earliest[index][bit] = Math.min(earliest[index][bit], start);
    latest[index][bit] = Math.max(latest[index][bit], start);
    return latest[index][bit] - earliest[index][bit] - spread <= Rules.TOLERANCE;
  }
}
