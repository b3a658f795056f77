package org.contdvrp.search.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.timing.StartRanges;

/**
 * One driver's daily routes, with their cost and how far they break each rule. No rule but the
 * fleet size ties two drivers together, so a plan is judged a week at a time.
 */
public final class ResolvedWeek {
  static final int NO_DAY = -1;

  private final TemplateData data;
  private final DailyRoute[] days;
  private double cost;
  private double overload;
  private double overtime;
  private double excessSpread;
  private double spread;

  /** Starts with no visits. */
  public ResolvedWeek(TemplateData data) {
    this.data = data;
    days = new DailyRoute[data.problem.days()];
    Arrays.setAll(days, day -> new DailyRoute(data, day));
  }

  /** Turns the weeks that have visits into a plan, numbering their drivers from 1. */
  public static Plan toPlan(List<ResolvedWeek> weeks) {
    List<Route> routes = new ArrayList<>();
    int driver = 1;
    for (ResolvedWeek week : weeks) {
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
      overload += data.overload(route.load());
      overtime += data.overtime(route.returnTime());
    }
    startTimes(NO_DAY, data.ranges);
    spread = data.ranges.widest();
    excessSpread = data.ranges.excess();
  }

  /** Replaces some ranges by those of its customers' starts, over all days but one. */
  public void startTimes(int exceptDay, StartRanges ranges) {
    ranges.clear();
    for (DailyRoute route : days) {
      if (route.day() != exceptDay) {
        route.addTo(ranges);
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
