package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.Driving;

/**
 * Reorders single daily routes for less cost and excess spread (section 4.2.2). It relocates and
 * exchanges visits; the paper's reversals of up to three visits are among those moves.
 */
final class GeneralImprovement {
  /** A gain below this share of a route's value is rounding noise. */
  private static final double LEAST_GAIN = 1e-9;

  private final Driving driving;
  private final Problem problem;
  private final Parameters parameters;
  private final BooleanSupplier stop;

  /** By node, over the days other than the one at hand. */
  private final double[] earliest;

  private final double[] latest;

  /** The cost and the penalty of a route up to each stop. */
  private final double[] valueUpTo;

  private final int[] trial;
  private final int[] best;
  private double bestValue;

  /** What the route would be worth if its own day added nothing to any spread. */
  private double floor;

  GeneralImprovement(Driving driving, Parameters parameters, BooleanSupplier stop) {
    this.driving = driving;
    this.parameters = parameters;
    this.stop = stop;
    problem = driving.problem();
    int room = problem.customers() + 2;
    earliest = new double[room];
    latest = new double[room];
    valueUpTo = new double[room];
    trial = new int[room];
    best = new int[room];
  }

  /** Makes each day's best move in turn until no day has one. No move leads to overtime. */
  void improve(DriverWeek week) {
    int settled = 0;
    for (int day = 0; settled < problem.days(); day = (day + 1) % problem.days()) {
      settled = improve(week, week.day(day)) ? 0 : settled + 1;
    }
    week.measure();
  }

  private boolean improve(DriverWeek week, DailyRoute route) {
    if (route.size() < 2 || stop.getAsBoolean()) {
      return false;
    }
    week.startTimes(route.day(), earliest, latest);
    double toBeat = measure(route) * (1 - LEAST_GAIN);
    bestValue = toBeat;
    route.copyNodes(trial);
    for (int from = 1; from <= route.size(); from++) {
      relocate(route, from);
      exchange(route, from);
    }
    if (bestValue >= toBeat) {
      return false;
    }
    route.assign(best, 1, route.size() + 1, true);
    return true;
  }

  private double measure(DailyRoute route) {
    floor = route.cost();
    for (int at = 1; at <= route.size(); at++) {
      int node = route.node(at);
      valueUpTo[at] = valueUpTo[at - 1] + route.arcCost(at) + penalty(node, route.start(at));
      floor += parameters.spreadPenalty() * driving.excessSpread(latest[node] - earliest[node]);
    }
    return valueUpTo[route.size()] + route.arcCost(route.size() + 1);
  }

  private void relocate(DailyRoute route, int from) {
    int customer = route.node(from);
    double without = floor - route.saving(from);
    int last = Math.min(route.size(), from + parameters.reach());
    for (int after = Math.max(0, from - 1 - parameters.reach()); after <= last; after++) {
      if (after == from || after == from - 1) {
        continue;
      }
      double detour = visit(route, after, customer, after + 1) - route.arcCost(after + 1);
      if (without + detour < bestValue) {
        int to = after < from ? after + 1 : after;
        if (to < from) {
          System.arraycopy(trial, to, trial, to + 1, from - to);
        } else {
          System.arraycopy(trial, from + 1, trial, from, to - from);
        }
        trial[to] = customer;
        evaluate(route, Math.min(from, to));
      }
    }
  }

  private void exchange(DailyRoute route, int first) {
    int last = Math.min(route.size(), first + parameters.reach());
    for (int second = first + 2; second <= last; second++) {
      double change =
          replace(route, first, route.node(second)) + replace(route, second, route.node(first));
      if (floor + change < bestValue) {
        trial[first] = route.node(second);
        trial[second] = route.node(first);
        evaluate(route, first);
      }
    }
  }

  private double replace(DailyRoute route, int at, int customer) {
    return visit(route, at - 1, customer, at + 1) - route.arcCost(at) - route.arcCost(at + 1);
  }

  /** Estimates the cost of going from one stop to another by way of a customer. */
  private double visit(DailyRoute route, int from, int customer, int to) {
    double leave = route.leave(from);
    return driving.estimatedCost(route.day(), route.node(from), customer, leave)
        + driving.estimatedCost(route.day(), customer, route.node(to), route.start(to));
  }

  /** Times the trial exactly from its first changed stop, keeps it if it is best, and undoes it. */
  private void evaluate(DailyRoute route, int changed) {
    int day = route.day();
    double now = route.leave(changed - 1);
    double value = valueUpTo[changed - 1];
    for (int at = changed; at <= route.size() + 1 && value < bestValue; at++) {
      int node = trial[at];
      double arrival = driving.arrival(day, trial[at - 1], node, now);
      value += driving.cost(trial[at - 1], node, arrival - now);
      value += node == 0 ? 0 : penalty(node, arrival);
      now = arrival + problem.service(day, node);
    }
    if (value < bestValue && driving.overtime(now) == 0) {
      bestValue = value;
      System.arraycopy(trial, 0, best, 0, route.size() + 2);
    }
    route.copyNodes(trial);
  }

  private double penalty(int customer, double start) {
    double spread = Math.max(latest[customer], start) - Math.min(earliest[customer], start);
    return parameters.spreadPenalty() * driving.excessSpread(spread);
  }
}
