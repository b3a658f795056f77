package org.contdvrp.exact.weeks;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/** What the objective charges for a tour that leaves at time 0, and when the tour must be back. */
final class TourCosts {
  /** Has no margin, because the checker subtracts a limit before it applies its tolerance. */
  final Timing timing;

  private final Problem problem;
  private final CostModel rates;
  private final boolean byClock;
  private final double dayEnd;
  private final Map<Integer, Reach> reaches = new ConcurrentHashMap<>();

  TourCosts(Problem problem) {
    this.problem = problem;
    timing = Timing.exact(problem, 0);
    rates = problem.driver().costs();
    byClock = rates.chargesTime() && (rates.standing() > 0 || !problem.hasWindows());
    dayEnd = TimeLimits.lastReturn(problem);
  }

  /** Returns whether a tour costs its time of return, less an amount that no order changes. */
  boolean byClock() {
    return byClock;
  }

  Reach reach(int day) {
    return reaches.computeIfAbsent(day, key -> new Reach(problem, key));
  }

  double dayEnd() {
    return dayEnd;
  }

  boolean backInTime(double back) {
    return back - dayEnd <= Rules.TOLERANCE;
  }

  /** Returns the start of service after an arrival; infinite where the window has closed. */
  double start(int day, int node, double arrival) {
    double start = timing.start(day, node, arrival);
    return start - timing.closes[day][node] > Rules.TOLERANCE ? Double.POSITIVE_INFINITY : start;
  }

  /** Returns the cost of a finished tour. */
  double tour(double back, double driving, double distance) {
    return rates.day() + rates.of(driving, back - driving, distance);
  }

  /** Returns the part of a tour's time that is free of charge, where it is paid by the clock. */
  double unpaid(int day, int node) {
    return rates.standing() > 0 ? 0 : timing.service[day][node];
  }

  /** Returns a cost that an arc never beats. The arc from the depot pays for the vehicle. */
  double leastPrice(int day, int from, int to) {
    return (from == 0 ? rates.day() : 0) + rates.leastOfArc(problem.travel(), day, from, to);
  }

  /** Returns a cost that every plan is below: each visit pays for the dearest way in and out. */
  double ceiling() {
    double ceiling = 1;
    for (int day = 0; day < problem.days(); day++) {
      for (int node : problem.dueOn(day)) {
        double in = dearest(day, 0, node);
        for (int from : problem.dueOn(day)) {
          in = Math.max(in, from == node ? 0 : dearest(day, from, node));
        }
        double carrier = problem.carrierCost(node);
        ceiling += in + dearest(day, node, 0) + (Double.isFinite(carrier) ? carrier : 0);
      }
    }
    return ceiling;
  }

  private double dearest(int day, int from, int to) {
    double distance = problem.travel().distance(from, to);
    if (distance == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double driving = problem.travel().slowest(day, from, to);
    return tour(driving + problem.opens(day, to) + problem.service(day, to), driving, distance);
  }
}
