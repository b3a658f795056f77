package org.contdvrp.search.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;

/**
 * One driver's daily routes, with their cost and how far they break each rule. No rule but the
 * fleet size ties two drivers together, so a plan is judged a week at a time.
 */
public final class DriverWeek {
  private final Driving driving;
  private final DailyRoute[] days;
  private double cost;
  private double overload;
  private double overtime;
  private double excessSpread;
  private double spread;

  /** Starts with no visits. */
  public DriverWeek(Driving driving) {
    this.driving = driving;
    days = new DailyRoute[driving.problem().days()];
    Arrays.setAll(days, day -> new DailyRoute(driving, day));
  }

  /** Turns the weeks that have visits into a plan, numbering their drivers from 1. */
  public static Plan toPlan(List<DriverWeek> weeks) {
    List<Route> routes = new ArrayList<>();
    int driver = 1;
    for (DriverWeek week : weeks) {
      int before = routes.size();
      for (DailyRoute route : week.days) {
        if (route.size() > 0) {
          routes.add(route.toRoute(driver));
        }
      }
      if (routes.size() > before) {
        driver++;
      }
    }
    return new Plan(routes);
  }

  /** Visits the first {@code size} customers of an order on their days, with exact times. */
  public void resolve(int[] order, int size) {
    assign(order, size, true);
  }

  /** As {@link #resolve}, with estimated times. */
  public void estimate(int[] order, int size) {
    assign(order, size, false);
  }

  private void assign(int[] order, int size, boolean exact) {
    for (DailyRoute route : days) {
      route.resetDeparture();
      route.assign(order, 0, size, exact);
    }
    measure();
  }

  /** Brings the totals up to date. Call it after changing a {@link #day}. */
  public void measure() {
    cost = 0;
    overload = 0;
    overtime = 0;
    for (DailyRoute route : days) {
      cost += route.cost();
      overload += driving.overload(route.load());
      overtime += driving.overtime(route.returnTime());
    }
    startTimes(-1, driving.earliest, driving.latest);
    spread = 0;
    excessSpread = 0;
    for (DailyRoute route : days) {
      for (int stop = 1; stop <= route.size(); stop++) {
        int customer = route.node(stop);
        double own = driving.latest[customer] - driving.earliest[customer];
        spread = own > spread ? own : spread;
        excessSpread += driving.excessSpread(own);
        // Counts the customer on its first day only.
        driving.latest[customer] = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** Writes each customer's earliest and latest start by node, over all days but one. */
  public void startTimes(int exceptDay, double[] earliest, double[] latest) {
    for (DailyRoute route : days) {
      for (int stop = 1; stop <= route.size(); stop++) {
        earliest[route.node(stop)] = Double.POSITIVE_INFINITY;
        latest[route.node(stop)] = Double.NEGATIVE_INFINITY;
      }
    }
    for (DailyRoute route : days) {
      int stops = route.day() == exceptDay ? 0 : route.size();
      for (int stop = 1; stop <= stops; stop++) {
        int customer = route.node(stop);
        double start = route.start(stop);
        earliest[customer] = Math.min(earliest[customer], start);
        latest[customer] = Math.max(latest[customer], start);
      }
    }
  }

  public DailyRoute day(int day) {
    return days[day];
  }

  public double cost() {
    return cost;
  }

  /** Returns the load above the capacity, summed over days. */
  public double overload() {
    return overload;
  }

  /** Returns the time after the shift end, summed over days. */
  public double overtime() {
    return overtime;
  }

  /** Returns the spread above the limit, summed over customers. */
  public double excessSpread() {
    return excessSpread;
  }

  /** Returns the widest spread of a customer (l_max). */
  public double spread() {
    return spread;
  }

  /** Returns the sum of all excesses, which is 0 for a feasible week. */
  public double violation() {
    return overload + overtime + excessSpread;
  }
}
