package org.contdvrp.search.template;

import java.util.Arrays;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.StartRanges;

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

  private final TemplateData data;
  private final Problem problem;

  /** By day: whether its route moves in this step, and when it left before. */
  private final boolean[] moving;

  private final double[] former;

  /** The starts before this step, those on the days that stay, and those after a trial shift. */
  private final StartRanges before;

  private final StartRanges staying;
  private final StartRanges trial;
  private double precision;

  DepartureAdjustment(TemplateData data) {
    this.data = data;
    problem = data.problem;
    moving = new boolean[problem.days()];
    former = new double[problem.days()];
    before = new StartRanges(data);
    staying = new StartRanges(data);
    trial = new StartRanges(data);
  }

  /** Shifts routes until the spread is within its limit or stuck. It never widens the spread. */
  void adjust(ResolvedWeek week) {
    for (int step = 0; step < STEPS_PER_DAY * problem.days() && week.excessSpread() > 0; step++) {
      week.startTimes(ResolvedWeek.NO_DAY, before);
      int worst = worstCustomer();
      precision = PRECISION * (before.spread(worst) - problem.maxSpread(worst));
      if (!shift(week, worst, FORWARD) && !shift(week, worst, BACKWARD)) {
        return;
      }
      week.measure();
    }
  }

  private int worstCustomer() {
    int worst = before.member(0);
    for (int index = 1; index < before.size(); index++) {
      worst =
          before.spread(before.member(index)) > before.spread(worst) ? before.member(index) : worst;
    }
    return worst;
  }

  /** Makes the largest helpful shift in one direction, and returns whether there was one. */
  private boolean shift(ResolvedWeek week, int worst, int direction) {
    if (!chooseDays(week, worst, direction)) {
      return false;
    }
    staying.clear();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int day = 0; day < moving.length; day++) {
      former[day] = week.day(day).departure();
      if (moving[day]) {
        high =
            Math.min(
                high, direction == FORWARD ? problem.rules().horizon() - former[day] : former[day]);
      } else {
        week.day(day).addTo(staying);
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
  private boolean chooseDays(ResolvedWeek week, int worst, int direction) {
    Arrays.fill(moving, false);
    markTrailingDays(week, worst, direction);
    boolean grown = true;
    while (grown) {
      grown = false;
      for (int index = 0; index < before.size(); index++) {
        int customer = before.member(index);
        if (before.spread(customer) >= before.spread(worst) - TIE * precision
            && leadsOnMovingDay(week, customer, direction)) {
          if (customer == worst) {
            return false;
          }
          grown |= markTrailingDays(week, customer, direction);
        }
      }
    }
    return true;
  }

  private boolean markTrailingDays(ResolvedWeek week, int customer, int direction) {
    boolean grown = false;
    for (int day : problem.visitDays(customer)) {
      if (!moving[day] && atEnd(week.day(day), customer, -direction)) {
        moving[day] = true;
        grown = true;
      }
    }
    return grown;
  }

  private boolean leadsOnMovingDay(ResolvedWeek week, int customer, int direction) {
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
    double end = direction == FORWARD ? before.latest(customer) : before.earliest(customer);
    return Math.abs(route.start(stop) - end) <= TIE * precision;
  }

  /** Shifts the moving routes from their former departures, and returns whether all end in time. */
  private boolean move(ResolvedWeek week, double amount) {
    boolean inTime = true;
    for (int day = 0; day < moving.length; day++) {
      if (moving[day]) {
        week.day(day).departAt(former[day] + amount);
        inTime &= data.overtime(week.day(day).returnTime()) == 0;
      }
    }
    return inTime;
  }

  /** Returns whether the worst customer still gains, and nobody who loses has overtaken it. */
  private boolean helps(ResolvedWeek week, int worst, int direction) {
    week.startTimes(ResolvedWeek.NO_DAY, trial);
    boolean gaining =
        direction == FORWARD
            ? trial.earliest(worst) < staying.earliest(worst)
            : trial.latest(worst) > staying.latest(worst);
    double left = trial.spread(worst);
    if (!gaining
        || left > before.spread(worst)
        || left < problem.maxSpread(worst) - TIE * precision) {
      return false;
    }
    for (int index = 0; index < before.size(); index++) {
      int customer = before.member(index);
      // Routes that move together drift apart a little, which a blocking customer has to bear.
      double allowed =
          Math.min(before.spread(worst), Math.max(left, before.spread(customer) + precision));
      if (trial.spread(customer) > allowed + ROUNDING) {
        return false;
      }
    }
    return true;
  }
}
