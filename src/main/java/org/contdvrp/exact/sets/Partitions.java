package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.run.Run;

/** Turns partitions of the customers into plans, and knows the cost to beat. Safe for threads. */
final class Partitions {
  /** A plan must be this share cheaper to count as better: half of the gap that is optimal. */
  private static final double BETTER = Run.OPTIMALITY_GAP / 2;

  /** The weeks of a partition are searched in turns, each at first by this share of its cost. */
  private static final double FIRST_STEP = 0.02;

  private final Run run;
  private final Members members;
  private final WeekCosts weeks;
  private final WorkGuard guard;

  /** The least cost of a partition so far. Rounding can keep its plan from the run. */
  private volatile double cheapest = Double.POSITIVE_INFINITY;

  Partitions(Run run, WeekCosts weeks, WorkGuard guard) {
    this.run = run;
    members = weeks.members();
    this.weeks = weeks;
    this.guard = guard;
  }

  /** Returns the cost that a plan must be below to matter. */
  double cutoff() {
    return Math.min(weeks.ceiling(), Math.min(cheapest, run.upperBound()) * (1 - BETTER));
  }

  /** Returns whether a plan or a partition is known. */
  boolean any() {
    return Math.min(cheapest, run.upperBound()) < Double.POSITIVE_INFINITY;
  }

  /** Returns the sets of a plan's drivers. */
  Collection<Long> of(Schedule schedule) {
    Map<Integer, Long> sets = new TreeMap<>();
    for (TimedRoute route : schedule.routes()) {
      for (TimedStop stop : route.stops()) {
        int served = run.problem().node(stop.customer());
        sets.merge(route.driver(), members.those(node -> node == served), (a, b) -> a | b);
      }
    }
    return sets.values();
  }

  /** As {@link #offer(List, double, WorkGuard)}, with no target. */
  void offer(List<Long> sets) {
    offer(sets, Double.POSITIVE_INFINITY, guard);
  }

  /**
   * Offers the run the plan with a driver for each of some sets that do not overlap, if it is the
   * best so far and below a target. The other customers go to the carrier.
   */
  boolean offer(List<Long> sets, double target, WorkGuard own) {
    if (sets.size() > run.problem().rules().vehicles()) {
      return false;
    }
    double total = 0;
    long left = members.everyone();
    double[] costs = new double[sets.size()];
    for (int index = 0; index < costs.length; index++) {
      costs[index] = weeks.bound(sets.get(index), weeks.bestDays(sets.get(index)));
      total += costs[index];
      left &= ~sets.get(index);
    }
    for (; left != 0; left &= left - 1) {
      total += members.carrierCost(Members.first(left));
    }
    // Two shallow searches mostly use up the room much sooner than a deep one.
    boolean exact = false;
    for (double step = FIRST_STEP; !exact && total < Math.min(target, cutoff()); step *= 2) {
      exact = true;
      for (int index = 0; index < costs.length && total < Math.min(target, cutoff()); index++) {
        long set = sets.get(index);
        double limit = Math.min(target, cutoff()) * (1 + BETTER) - (total - costs[index]);
        double first = step < 1 ? weeks.bestDays(set) * (1 + step) : limit;
        double cost = weeks.raise(set, Math.min(limit, first), own);
        exact &= weeks.exact(set);
        cost = weeks.bound(set, cost);
        total += cost - costs[index];
        costs[index] = cost;
      }
    }
    return exact && total < Math.min(target, cutoff()) && keep(sets, total);
  }

  private synchronized boolean keep(List<Long> sets, double cost) {
    cheapest = Math.min(cheapest, cost);
    List<Route> routes = new ArrayList<>();
    for (int index = 0; index < sets.size(); index++) {
      List<Route> week = weeks.routes(sets.get(index), index + 1);
      if (week.isEmpty()) {
        return false;
      }
      routes.addAll(week);
    }
    Schedule schedule = run.offer(FixedDrivers.plan(run.problem(), routes));
    if (!schedule.feasible()) {
      throw new IllegalStateException(
          "a partition breaks a rule: " + schedule.violations().get(0).message());
    }
    return true;
  }
}
