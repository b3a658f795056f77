package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.timing.StartRanges;

/**
 * Reorders single daily routes for less cost and excess spread (section 4.2.2). It relocates and
 * exchanges visits; the paper's reversals of up to three visits are among those moves.
 */
final class GeneralImprovement {
  /** How many stops a visit moves at most. */
  private static final int REACH = 30;

  /** A gain below this share of a route's value is rounding noise. */
  private static final double LEAST_GAIN = 1e-9;

  private final TemplateData data;
  private final BooleanSupplier stop;

  /** The starts on the days other than the one at hand. */
  private final StartRanges others;

  /** The cost and the penalty of a route up to each stop. */
  private final double[] valueUpTo;

  private final int[] trial;
  private final int[] best;
  private double bestValue;

  /** What the route would be worth if its own day added nothing to any spread. */
  private double floor;

  GeneralImprovement(TemplateData data, BooleanSupplier stop) {
    this.data = data;
    this.stop = stop;
    int room = data.problem.customers() + 2;
    others = new StartRanges(data);
    valueUpTo = new double[room];
    trial = new int[room];
    best = new int[room];
  }

  /** Makes each day's best move in turn until no day has one. No move leads to overtime. */
  void improve(ResolvedWeek week) {
    int settled = 0;
    for (int day = 0; settled < data.problem.days(); day = (day + 1) % data.problem.days()) {
      settled = improve(week, week.day(day)) ? 0 : settled + 1;
    }
    week.measure();
  }

  private boolean improve(ResolvedWeek week, DailyRoute route) {
    if (route.size() < 2 || stop.getAsBoolean()) {
      return false;
    }
    week.startTimes(route.day(), others);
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
      floor += Formulas.SPREAD_PENALTY * data.excessSpread(others.spread(node));
    }
    return valueUpTo[route.size()] + route.arcCost(route.size() + 1);
  }

  private void relocate(DailyRoute route, int from) {
    int customer = route.node(from);
    double without = floor - route.saving(from);
    int last = Math.min(route.size(), from + REACH);
    for (int after = Math.max(0, from - 1 - REACH); after <= last; after++) {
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
    int last = Math.min(route.size(), first + REACH);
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
    return data.estimatedCost(route.day(), route.node(from), customer, leave)
        + data.estimatedCost(route.day(), customer, route.node(to), route.start(to));
  }

  /** Times the trial exactly from its first changed stop, keeps it if it is best, and undoes it. */
  private void evaluate(DailyRoute route, int changed) {
    int day = route.day();
    double start = route.start(changed - 1);
    double value = valueUpTo[changed - 1];
    for (int at = changed; at <= route.size() + 1 && value < bestValue; at++) {
      double next = data.nextStart(day, trial[at - 1], trial[at], start);
      value += data.stepCost(day, trial[at - 1], trial[at], start, next);
      value += penalty(trial[at], next);
      start = next;
    }
    if (value < bestValue && data.overtime(start) == 0) {
      bestValue = value;
      System.arraycopy(trial, 0, best, 0, route.size() + 2);
    }
    route.copyNodes(trial);
  }

  private double penalty(int customer, double start) {
    return Formulas.SPREAD_PENALTY * others.excessWith(customer, start);
  }
}
