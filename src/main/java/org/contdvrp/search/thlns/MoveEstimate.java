package org.contdvrp.search.thlns;

import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * Estimates a move's change in cost, overload and overtime (C_cwTotal) from the stretches that it
 * replaces. The stops behind a stretch are taken to shift by one delay, as at constant speed.
 */
final class MoveEstimate {
  private final Driving driving;
  private final Problem problem;
  private final Parameters parameters;

  /** By day and node: how many customers its route visits on that day before its position. */
  private final int[][] stopsBefore;

  MoveEstimate(Driving driving, Parameters parameters) {
    this.driving = driving;
    this.parameters = parameters;
    problem = driving.problem();
    stopsBefore = new int[problem.days()][problem.customers() + 1];
  }

  /** Reads the template that the coming moves start from. */
  void prepare(Template template) {
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      for (int day = 0; day < problem.days(); day++) {
        int stops = 0;
        for (int position = 0; position < route.size(); position++) {
          stopsBefore[day][route.node(position)] = stops;
          stops += problem.due(day, route.node(position)) ? 1 : 0;
        }
      }
    }
  }

  /** Returns the change in penalised cost, the spread left aside. */
  double change(Template template, Move move) {
    double change = 0;
    for (int index = 0; index < move.routes(); index++) {
      Move.Stretch stretch = move.stretch(index);
      TemplateRoute route = template.route(stretch.driver());
      for (int day = 0; day < problem.days(); day++) {
        DailyRoute daily = route.week().day(day);
        int before = stopsBefore(daily, route.node(stretch.from()));
        int after = stopsBefore(daily, route.node(stretch.until())) + 1;
        change += change(daily, before, stretch, after);
      }
    }
    return change;
  }

  /** Drives from one stop to a later one by way of the stretch. */
  private double change(DailyRoute daily, int before, Move.Stretch stretch, int after) {
    int day = daily.day();
    int previous = daily.node(before);
    double now = daily.leave(before);
    double load = daily.load();
    double cost = 0;
    for (int index = 0; index < stretch.size(); index++) {
      int customer = stretch.customer(index);
      if (problem.due(day, customer)) {
        double time = driving.estimate(day, previous, customer, now);
        cost += driving.cost(previous, customer, time);
        now += time + problem.service(day, customer);
        load += problem.demand(day, customer);
        previous = customer;
      }
    }
    if (after == before + 1 && previous == daily.node(before)) {
      return 0;
    }
    double time = driving.estimate(day, previous, daily.node(after), now);
    cost += driving.cost(previous, daily.node(after), time) - daily.arcCost(after);
    for (int stop = before + 1; stop < after; stop++) {
      cost -= daily.arcCost(stop);
      load -= problem.demand(day, daily.node(stop));
    }
    double back = daily.returnTime() + now + time - daily.start(after);
    return cost
        + parameters.overloadPenalty() * (driving.overload(load) - driving.overload(daily.load()))
        + parameters.overtimePenalty()
            * (driving.overtime(back) - driving.overtime(daily.returnTime()));
  }

  private int stopsBefore(DailyRoute daily, int node) {
    return node == 0 ? daily.size() : stopsBefore[daily.day()][node];
  }
}
