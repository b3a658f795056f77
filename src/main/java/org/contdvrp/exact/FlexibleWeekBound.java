package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.LinearPrograms;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Route;
import org.contdvrp.schedule.Problem;

/**
 * What the spread adds to one driver's week, with flexible departures. Branch and bound picks an
 * order for each day, then splits each day's span of departures until times and cost are linear in
 * it. What is left is a linear program with one variable per day.
 */
final class FlexibleWeekBound {
  /** A day with more stops than this is not searched. */
  private static final int MOST_STOPS = 10;

  private static final long MOST_STEPS = 500_000;

  /** What timing an order and solving a linear program cost, in steps. */
  private static final long STEPS_PER_ORDER = 20;

  private static final long STEPS_PER_PROGRAM = 200;

  /** Spans can shrink by ever smaller amounts, so narrowing them ends after this many rounds. */
  private static final int NARROWING_ROUNDS = 3;

  /** Room for floating-point error, as a share of the cost. */
  private static final double ROUNDING = 1e-8;

  private final Problem problem;
  private final BooleanSupplier stopped;
  private final double spread;
  private final List<List<Order>> days = new ArrayList<>();
  private final List<TourCurve> chosen = new ArrayList<>();
  private List<Route> bestRoutes = List.of();
  private double best;
  private long steps;

  /**
   * What a search found.
   *
   * @param cost as {@link WeekBound#of} returns it
   * @param routes the cheapest week that was seen; may be empty
   */
  record Week(double cost, List<Route> routes) {}

  private record Order(TourCurve curve, double leastCost) {}

  /** The departures that are still open to each chosen order. */
  private static final class Spans {
    private final double[] first;
    private final double[] last;

    Spans(double[] first, double[] last) {
      this.first = first.clone();
      this.last = last.clone();
    }

    Spans with(int index, double from, double until) {
      Spans copy = new Spans(first, last);
      copy.first[index] = from;
      copy.last[index] = until;
      return copy;
    }
  }

  private FlexibleWeekBound(Problem problem, double limit, BooleanSupplier stopped) {
    this.problem = problem;
    this.stopped = stopped;
    spread = problem.rules().maxSpread() + ArcWindows.tolerance(problem);
    best = limit;
  }

  /** Searches the weeks of a set that cost less than a limit. */
  static Week of(
      Problem problem, List<SubsetTours> tours, int set, double limit, BooleanSupplier stopped) {
    FlexibleWeekBound search = new FlexibleWeekBound(problem, limit, stopped);
    double cost = search.leastWeek(tours, set, limit);
    return new Week(cost, search.bestRoutes);
  }

  private double leastWeek(List<SubsetTours> tours, int set, double limit) {
    double extra = limit - tours.stream().mapToDouble(day -> day.cost(set)).sum();
    for (SubsetTours day : tours) {
      int[] stops = day.stops(set);
      if (stops.length > MOST_STOPS) {
        return Double.NaN;
      }
      if (stops.length > 0) {
        List<Order> orders = new Orders(day, stops, day.cost(set) + extra).list();
        if (orders.isEmpty()) {
          return spent() ? Double.NaN : limit;
        }
        extra -= orders.get(0).leastCost() - day.cost(set);
        days.add(orders);
      }
    }
    double[] none = new double[days.size()];
    chooseOrder(new Spans(none, none));
    if (spent()) {
      return Double.NaN;
    }
    return best < limit ? best * (1 - 2 * ROUNDING) : limit;
  }

  private boolean spent() {
    return steps > MOST_STEPS || stopped.getAsBoolean();
  }

  private boolean promising(double bound) {
    return bound < best * (1 - ROUNDING) && ++steps <= MOST_STEPS;
  }

  private void chooseOrder(Spans spans) {
    int index = chosen.size();
    if (index == days.size()) {
      split(spans);
      return;
    }
    double others = leastCost(spans) - days.get(index).get(0).leastCost();
    for (Order order : days.get(index)) {
      if (!promising(others + order.leastCost())) {
        return;
      }
      chosen.add(order.curve());
      Spans narrowed = spans.with(index, 0, order.curve().latest());
      if (narrow(narrowed)) {
        chooseOrder(narrowed);
      }
      chosen.remove(index);
    }
  }

  private void split(Spans spans) {
    if (!promising(leastCost(spans))) {
      return;
    }
    int widest = -1;
    double width = 0;
    for (int index = 0; index < chosen.size(); index++) {
      if (spans.last[index] - spans.first[index] > width && !Double.isNaN(middle(spans, index))) {
        widest = index;
        width = spans.last[index] - spans.first[index];
      }
    }
    if (widest < 0) {
      solveLinear(spans);
      return;
    }
    double middle = middle(spans, widest);
    Stream.of(
            spans.with(widest, spans.first[widest], middle),
            spans.with(widest, middle, spans.last[widest]))
        .filter(this::narrow)
        .sorted(Comparator.comparingDouble(this::leastCost))
        .forEachOrdered(this::split);
  }

  private double middle(Spans spans, int index) {
    return chosen.get(index).middleBreakpoint(spans.first[index], spans.last[index]);
  }

  private double leastCost(Spans spans) {
    double cost = 0;
    for (int index = 0; index < days.size(); index++) {
      cost +=
          index < chosen.size()
              ? chosen.get(index).leastCost(spans.first[index], spans.last[index])
              : days.get(index).get(0).leastCost();
    }
    return cost;
  }

  /** Drops the departures that break a spread, and returns false where a day has none left. */
  private boolean narrow(Spans spans) {
    for (int round = 0; round < NARROWING_ROUNDS; round++) {
      for (int node = 1; node <= problem.customers(); node++) {
        if (!narrow(spans, node)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean narrow(Spans spans, int node) {
    double opens = Double.NEGATIVE_INFINITY;
    double closes = Double.POSITIVE_INFINITY;
    for (int index = 0; index < chosen.size(); index++) {
      TourCurve tour = chosen.get(index);
      if (tour.visits(node)) {
        opens = Math.max(opens, tour.start(node, spans.first[index]) - spread);
        closes = Math.min(closes, tour.start(node, spans.last[index]) + spread);
      }
    }
    for (int index = 0; index < chosen.size(); index++) {
      TourCurve tour = chosen.get(index);
      if (tour.visits(node)) {
        spans.first[index] = Math.max(spans.first[index], tour.firstDeparture(node, opens));
        spans.last[index] = Math.min(spans.last[index], tour.lastDeparture(node, closes));
        if (spans.first[index] > spans.last[index]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each day's variable tells how far it leans from its first departure to its last. */
  private void solveLinear(Spans spans) {
    steps += stopped.getAsBoolean() ? MOST_STEPS : STEPS_PER_PROGRAM;
    Model model = new Model();
    Linear cost = new Linear();
    Map<Integer, List<Linear>> starts = new TreeMap<>();
    for (int index = 0; index < chosen.size(); index++) {
      TourCurve tour = chosen.get(index);
      double first = spans.first[index];
      double last = spans.last[index];
      Variable lean = model.continuous("lean_" + index, 0, 1);
      cost.add(1, between(tour.cost(first), tour.cost(last), lean));
      for (int node = 1; node <= problem.customers(); node++) {
        if (tour.visits(node) && Double.isFinite(spread)) {
          Linear start = between(tour.start(node, first), tour.start(node, last), lean);
          List<Linear> others = starts.computeIfAbsent(node, key -> new ArrayList<>());
          for (Linear other : others) {
            Linear difference = new Linear().add(1, start).add(-1, other);
            model.atMost("later_" + model.rowCount(), difference, spread);
            model.atLeast("earlier_" + model.rowCount(), difference, -spread);
          }
          others.add(start);
        }
      }
    }
    model.minimise(cost);
    double least = Math.max(leastCost(spans), LinearPrograms.lowerBound(model));
    if (least < best) {
      best = least;
      Values leans = LinearPrograms.polish(model, new Values(model));
      bestRoutes = leans == null ? List.of() : routes(spans, model.variables(), leans);
    }
  }

  private List<Route> routes(Spans spans, List<Variable> leans, Values values) {
    List<Route> routes = new ArrayList<>();
    for (int index = 0; index < chosen.size(); index++) {
      Linear departure = between(spans.first[index], spans.last[index], leans.get(index));
      routes.add(chosen.get(index).route(departure.value(values)));
    }
    return routes;
  }

  private static Linear between(double first, double last, Variable lean) {
    double rise = last - first;
    return new Linear().add(first).add(Math.abs(rise) < ROUNDING / 100 ? 0 : rise, lean);
  }

  /** The orders of one day that fit the shift and can cost less than a limit. */
  private final class Orders {
    private final SubsetTours tours;
    private final int[] stops;
    private final double limit;
    private final double dayEnd;
    private final HeldKarp homeward;
    private final int[] path;
    private final List<Order> found = new ArrayList<>();

    Orders(SubsetTours tours, int[] stops, double limit) {
      this.tours = tours;
      this.stops = stops;
      this.limit = limit;
      dayEnd = ArcWindows.dayEnd(problem, tours.day());
      homeward = tours.homeward(stops);
      path = new int[stops.length];
    }

    /** Returns them, the cheapest first. */
    List<Order> list() {
      extend(0, 0, (1 << stops.length) - 1, 0);
      found.sort(Comparator.comparingDouble(Order::leastCost));
      return found;
    }

    /** Times the path from a departure at 0, and prices it at top speed. */
    private void extend(int from, double leave, int left, double price) {
      int day = tours.day();
      if (left == 0 && problem.travel().arrival(day, from, 0, leave) <= dayEnd) {
        steps += STEPS_PER_ORDER;
        TourCurve curve = new TourCurve(problem, day, path, dayEnd);
        double least = curve.leastCost(0, curve.latest());
        if (least < limit) {
          found.add(new Order(curve, least));
        }
      }
      for (int rest = left; rest != 0 && ++steps <= MOST_STEPS; rest &= rest - 1) {
        int k = Integer.numberOfTrailingZeros(rest);
        int to = stops[k];
        double reached = price + ArcBound.leastPrice(problem, day, from, to);
        double done = problem.travel().arrival(day, from, to, leave) + problem.service(day, to);
        if (done <= dayEnd && reached + homeward.label(left, k) < limit) {
          path[stops.length - Integer.bitCount(left)] = to;
          extend(to, done, left ^ 1 << k, reached);
        }
      }
    }
  }
}
