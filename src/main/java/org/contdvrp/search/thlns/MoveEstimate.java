package org.contdvrp.search.thlns;

import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;

/** Judges moves from the stretches that they replace, without making them. */
final class MoveEstimate {
  /** The relative delay from which a move is skipped (FC). */
  private static final double FILTER = -0.1;

  private final TemplateData data;
  private final Problem problem;

  /** By day and node: how many customers its route visits on that day before its position. */
  private final int[][] stopsBefore;

  /** By node: when it is left if the template route is driven as it stands. */
  private final double[] leaves;

  MoveEstimate(TemplateData data) {
    this.data = data;
    problem = data.problem;
    stopsBefore = new int[problem.days()][problem.customers() + 1];
    leaves = new double[problem.customers() + 1];
  }

  /** Reads the template that the coming moves start from. */
  void prepare(Template template) {
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      for (int position = 0; position < route.size(); position++) {
        int previous = route.node(position - 1);
        leaves[route.node(position)] = leave(previous, route.node(position), leaves[previous]);
      }
      for (int day = 0; day < problem.days(); day++) {
        int stops = 0;
        for (int position = 0; position < route.size(); position++) {
          stopsBefore[day][route.node(position)] = stops;
          stops += problem.due(day, route.node(position)) ? 1 : 0;
        }
      }
    }
  }

  /** Equation 26: returns whether the stops just after the changes are left markedly earlier. */
  boolean passesFilter(Template template, TemplateMove move) {
    double before = 0;
    double after = 0;
    for (int changed = 0; changed < move.routes(); changed++) {
      TemplateMove.Splice splice = move.splice(changed);
      TemplateRoute route = template.route(splice.driver);
      int previous = route.node(splice.from - 1);
      double now = leaves[previous];
      for (int index = 0; index < splice.size; index++) {
        now = leave(previous, splice.customers[index], now);
        previous = splice.customers[index];
      }
      int next = route.node(splice.until);
      after += leave(previous, next, now);
      int last = route.node(route.size() - 1);
      before += next != 0 ? leaves[next] : leave(last, 0, leaves[last]);
    }
    return after - before < FILTER * before;
  }

  /** The filter drives with the longest services and the first day's speeds. */
  private double leave(int from, int to, double departure) {
    return departure + data.estimate(0, from, to, departure) + data.peakService(to);
  }

  /**
   * Returns the change in cost, overload and overtime (C_cwTotal). The stops behind a stretch are
   * taken to shift by one delay, as at constant speed.
   */
  double change(Template template, TemplateMove move) {
    double change = 0;
    for (int index = 0; index < move.routes(); index++) {
      TemplateMove.Splice splice = move.splice(index);
      TemplateRoute route = template.route(splice.driver);
      for (int day = 0; day < problem.days(); day++) {
        DailyRoute daily = route.week().day(day);
        int before = stopsBefore(daily, route.node(splice.from));
        int after = stopsBefore(daily, route.node(splice.until)) + 1;
        change += change(daily, before, splice, after);
      }
    }
    return change;
  }

  /** Drives from one stop to a later one by way of the splice. */
  private double change(DailyRoute daily, int before, TemplateMove.Splice splice, int after) {
    int day = daily.day();
    int previous = daily.node(before);
    double now = daily.leave(before);
    double load = daily.load();
    double cost = 0;
    for (int index = 0; index < splice.size; index++) {
      int customer = splice.customers[index];
      if (problem.due(day, customer)) {
        double time = data.estimate(day, previous, customer, now);
        cost += data.cost(previous, customer, time);
        now += time + problem.service(day, customer);
        load += problem.demand(day, customer);
        previous = customer;
      }
    }
    if (after == before + 1 && previous == daily.node(before)) {
      return 0;
    }
    double time = data.estimate(day, previous, daily.node(after), now);
    cost += data.cost(previous, daily.node(after), time) - daily.arcCost(after);
    for (int stop = before + 1; stop < after; stop++) {
      cost -= daily.arcCost(stop);
      load -= problem.demand(day, daily.node(stop));
    }
    double back = daily.returnTime() + now + time - daily.start(after);
    return cost
        + Formulas.OVERLOAD_PENALTY * (data.overload(load) - data.overload(daily.load()))
        + Formulas.OVERTIME_PENALTY * (data.overtime(back) - data.overtime(daily.returnTime()));
  }

  private int stopsBefore(DailyRoute daily, int node) {
    return node == 0 ? daily.size() : stopsBefore[daily.day()][node];
  }
}
