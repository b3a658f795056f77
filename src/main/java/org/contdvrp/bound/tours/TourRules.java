package org.contdvrp.bound.tours;

import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Timing;

/**
 * What a tour must keep and what it costs, relaxed so that it leaves at time 0. Every tour of a
 * real plan is one of these, and costs no less than it does here.
 */
public final class TourRules extends Timing {
  /** A share far above the rounding error of any sum here, and far below the gap of a proof. */
  public static final double ROUNDING = 1e-9;

  /**
   * The checker lets a tour leave this early. Leaving as much too late saves at most the
   * difference.
   */
  public static final double DEPARTURE = -Rules.TOLERANCE;

  public final double capacity;

  /** The most that the rest of a tour costs more, per unit of time that it starts earlier. */
  public final double earlyRate;

  /** Whether the time of day changes what a tour costs or may do. */
  public final boolean clocked;

  /** The length of a set of series, as words of bits. */
  public final int words;

  /** By day, the set of the series that are due. */
  public final long[][] due;

  private final CostModel costs;
  private final double deadline;
  private final boolean flexible;

  public TourRules(Problem problem) {
    super(problem, 3 * Rules.TOLERANCE, Double.POSITIVE_INFINITY, true);
    Driver driver = problem.driver();
    costs = driver.costs();
    flexible = problem.flexible();
    capacity = driver.capacity() * (1 + ROUNDING) + Rules.TOLERANCE;
    deadline = flexible ? Double.POSITIVE_INFINITY : driver.longestTrip() + 3 * Rules.TOLERANCE;
    boolean timedCosts =
        costs.chargesTime() && !flexible && (problem.hasWindows() || !problem.travel().constant());
    earlyRate = timedCosts ? 1 : 0;
    clocked = timedCosts || problem.hasWindows() || Double.isFinite(lastReturn(0));
    words = problem.seriesCount() / Long.SIZE + 1;
    due = new long[problem.days()][words];
    for (int day = 0; day < due.length; day++) {
      for (int series : problem.dueOn(day)) {
        SetList.flip(due[day], series);
      }
    }
  }

  public double lastReturn(int day) {
    return Math.min(deadline, closes[day][Problem.DEPOT]);
  }

  /** Returns whether some vehicles together hold a set's load on every day. */
  public boolean carries(long[] set, int vehicles) {
    int[] members = SetList.members(set);
    for (double[] ofDay : demand) {
      double load = 0;
      for (int series : members) {
        load += ofDay[series];
      }
      if (load > vehicles * capacity) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether an arrival is in time, and leaves time to end the day. */
  public boolean inTime(int day, int stop, double arrival) {
    return arrival <= closes[day][stop]
        && arrival < Double.POSITIVE_INFINITY
        && leaving(day, stop, arrival) <= lastReturn(day);
  }

  public double leaving(int day, int stop, double arrival) {
    return start(day, stop, arrival) + service[day][stop];
  }

  /** Returns the cost of an arc and of the stop at its end. Leaving the depot pays for the day. */
  public double cost(int day, int from, int to, double driving, double arrival) {
    double time = flexible && costs.chargesTime() ? fastest(day, from, to) : driving;
    double standing = service[day][to] + (flexible ? 0 : start(day, to, arrival) - arrival);
    return costs.of(time, standing, distance(from, to))
        + (from == Problem.DEPOT ? costs.day() + 2 * DEPARTURE * earlyRate : 0);
  }

  public double fastest(int day, int from, int to) {
    return problem.travel().fastest(day, from, to);
  }

  /** Returns the cost of the first stops of an order as a tour; infinite where it is late. */
  public double tour(int day, int[] order, int size) {
    double time = DEPARTURE;
    double cost = 0;
    for (int k = 0, from = Problem.DEPOT; k <= size && size > 0; k++) {
      int to = k < size ? order[k] : Problem.DEPOT;
      double arrival = arrival(day, from, to, time);
      if (!inTime(day, to, arrival)) {
        return Double.POSITIVE_INFINITY;
      }
      cost += cost(day, from, to, arrival - time, arrival);
      time = leaving(day, to, arrival);
      from = to;
    }
    return cost;
  }
}
