package org.contdvrp.search.template;

import java.util.Arrays;
import org.contdvrp.problem.Problem;

/**
 * Narrows a week's spread under time-dependent travel times (Nikdel and others, algorithms A.2 and
 * 3). It pushes forward the routes on which the worst customer is served earliest, or else pulls
 * back those on which it is served latest. A route does not move as one piece, so the amount is
 * found by bisection.
 */
final class DepartureAdjustment {
  /** The precision of a bisection (α), as a share of the excess that is left. */
  private static final double PRECISION = 0.02;

  /** Times that differ by this many precisions or fewer count as equal (ε). */
  private static final double TIE = 3;

  /** Two customers can trade ever smaller gains for long. */
  private static final int STEPS_PER_DAY = 6;

  private static final double ROUNDING = 1e-9;
  private static final int FORWARD = 1;
  private static final int BACKWARD = -1;

  private final Driving driving;
  private final Problem problem;
  private final Pool customers;

  /** By day: whether its route moves in this step, and when it left before. */
  private final boolean[] moving;

  private final double[] former;

  /** By node: the range of starts before this step, and that over the days that stay. */
  private final double[] earliest;

  private final double[] latest;
  private final double[] stayingEarliest;
  private final double[] stayingLatest;

  /** By node: the range of starts after a trial shift. */
  private final double[] trialEarliest;

  private final double[] trialLatest;
  private double precision;

  DepartureAdjustment(Driving driving) {
    this.driving = driving;
    problem = driving.problem();
    customers = new Pool(problem);
    moving = new boolean[problem.days()];
    former = new double[problem.days()];
    int nodes = problem.customers() + 1;
    earliest = new double[nodes];
    latest = new double[nodes];
    stayingEarliest = new double[nodes];
    stayingLatest = new double[nodes];
    trialEarliest = new double[nodes];
    trialLatest = new double[nodes];
  }

  /** Shifts routes until the spread is within its limit or stuck. It never widens the spread. */
  void adjust(DriverWeek week) {
    listCustomers(week);
    for (int step = 0; step < STEPS_PER_DAY * problem.days() && week.excessSpread() > 0; step++) {
      week.startTimes(-1, earliest, latest);
      int worst = worstCustomer();
      precision = PRECISION * (spread(worst) - problem.rules().maxSpread());
      if (!shift(week, worst, FORWARD) && !shift(week, worst, BACKWARD)) {
        return;
      }
      week.measure();
    }
  }

  private void listCustomers(DriverWeek week) {
    customers.clear();
    for (int day = 0; day < problem.days(); day++) {
      DailyRoute route = week.day(day);
      for (int stop = 1; stop <= route.size(); stop++) {
        if (problem.visitDays(route.node(stop))[0] == day) {
          customers.add(route.node(stop));
        }
      }
    }
  }

  private int worstCustomer() {
    int worst = customers.get(0);
    for (int index = 1; index < customers.size(); index++) {
      worst = spread(customers.get(index)) > spread(worst) ? customers.get(index) : worst;
    }
    return worst;
  }

  private double spread(int customer) {
    return latest[customer] - earliest[customer];
  }

  /** Makes the largest helpful shift in one direction, and returns whether there was one. */
  private boolean shift(DriverWeek week, int worst, int direction) {
    if (!chooseDays(week, worst, direction)) {
      return false;
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int day = 0; day < moving.length; day++) {
      former[day] = week.day(day).departure();
      if (moving[day]) {
        high =
            Math.min(
                high, direction == FORWARD ? problem.rules().horizon() - former[day] : former[day]);
      }
    }
    // Counted, because far from time 0 the precision may be finer than a double.
    for (double width = high; width > precision; width /= 2) {
      double middle = (low + high) / 2;
      if (move(week, direction * middle) && helps(week, worst, direction)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    move(week, direction * low);
    return low > 0;
  }

  /**
   * Marks the days to move: those of the worst customer, and of the blocking customers (BC), who
   * are as badly off and whom the move would hurt. Returns false where both ends of the worst
   * customer's spread would move.
   */
  private boolean chooseDays(DriverWeek week, int worst, int direction) {
    Arrays.fill(moving, false);
    markTrailingDays(week, worst, direction);
    boolean grown = true;
    while (grown) {
      grown = false;
      for (int index = 0; index < customers.size(); index++) {
        int customer = customers.get(index);
        if (spread(customer) >= spread(worst) - TIE * precision
            && leadsOnMovingDay(week, customer, direction)) {
          if (customer == worst) {
            return false;
          }
          grown |= markTrailingDays(week, customer, direction);
        }
      }
    }
    for (int index = 0; index < customers.size(); index++) {
      stayingEarliest[customers.get(index)] = Double.POSITIVE_INFINITY;
      stayingLatest[customers.get(index)] = Double.NEGATIVE_INFINITY;
    }
    widen(week, false, stayingEarliest, stayingLatest);
    return true;
  }

  private boolean markTrailingDays(DriverWeek week, int customer, int direction) {
    boolean grown = false;
    for (int day : problem.visitDays(customer)) {
      if (!moving[day] && atEnd(week.day(day), customer, -direction)) {
        moving[day] = true;
        grown = true;
      }
    }
    return grown;
  }

  private boolean leadsOnMovingDay(DriverWeek week, int customer, int direction) {
    for (int day : problem.visitDays(customer)) {
      if (moving[day] && atEnd(week.day(day), customer, direction)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a route has a customer's latest start (forward) or its earliest. */
  private boolean atEnd(DailyRoute route, int customer, int direction) {
    int stop = 1;
    while (route.node(stop) != customer) {
      stop++;
    }
    double end = direction == FORWARD ? latest[customer] : earliest[customer];
    return Math.abs(route.start(stop) - end) <= TIE * precision;
  }

  /** Shifts the moving routes from their former departures, and returns whether all end in time. */
  private boolean move(DriverWeek week, double amount) {
    boolean inTime = true;
    for (int day = 0; day < moving.length; day++) {
      if (moving[day]) {
        week.day(day).departAt(former[day] + amount);
        inTime &= driving.overtime(week.day(day).returnTime()) == 0;
      }
    }
    return inTime;
  }

  /** Returns whether the worst customer still gains, and nobody who loses has overtaken it. */
  private boolean helps(DriverWeek week, int worst, int direction) {
    for (int index = 0; index < customers.size(); index++) {
      int customer = customers.get(index);
      trialEarliest[customer] = stayingEarliest[customer];
      trialLatest[customer] = stayingLatest[customer];
    }
    widen(week, true, trialEarliest, trialLatest);
    boolean gaining =
        direction == FORWARD
            ? trialEarliest[worst] < stayingEarliest[worst]
            : trialLatest[worst] > stayingLatest[worst];
    double left = trialLatest[worst] - trialEarliest[worst];
    if (!gaining || left > spread(worst) || left < problem.rules().maxSpread() - TIE * precision) {
      return false;
    }
    for (int index = 0; index < customers.size(); index++) {
      int customer = customers.get(index);
      // Routes that move together drift apart a little, which a blocking customer has to bear.
      double allowed = Math.min(spread(worst), Math.max(left, spread(customer) + precision));
      if (trialLatest[customer] - trialEarliest[customer] > allowed + ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private void widen(DriverWeek week, boolean moved, double[] from, double[] until) {
    for (int day = 0; day < moving.length; day++) {
      DailyRoute route = week.day(day);
      int stops = moving[day] == moved ? route.size() : 0;
      for (int stop = 1; stop <= stops; stop++) {
        int customer = route.node(stop);
        from[customer] = Math.min(from[customer], route.start(stop));
        until[customer] = Math.max(until[customer], route.start(stop));
      }
    }
  }
}
