package org.contdvrp.exact.weeks.day;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/** What the objective charges for a tour that leaves at time 0, and when the tour must be back. */
public final class TourCosts {
  /** Times worked out backwards may differ by this much from the same ones worked out forwards. */
  public static final double ROUNDING = 1e-7;

  /** Has no margin, because the checker subtracts a limit before it applies its tolerance. */
  public final Timing timing;

  private final Problem problem;
  private final CostModel rates;
  private final boolean byClock;
  private final double dayEnd;
  private final Map<Integer, Reach> reaches = new ConcurrentHashMap<>();
  private final Map<Integer, Double> lastBacks = new ConcurrentHashMap<>();

  public TourCosts(Problem problem) {
    this.problem = problem;
    timing = new Timing(problem, 0, Double.POSITIVE_INFINITY, true);
    rates = problem.driver().costs();
    byClock = rates.chargesTime() && (rates.standing() > 0 || !problem.hasWindows());
    dayEnd = TimeLimits.lastReturn(problem);
  }

  /** Returns whether {@link DayTours} are both valid and tight for the problem. */
  public boolean fromTimeZero() {
    return !problem.flexible()
        && !TimeLimits.heldAtDepot(problem)
        && (byClock || !rates.chargesTime() || problem.travel().constant());
  }

  /** Returns what a working day costs whatever its order: the vehicle, serving and loading. */
  public double besides(double service) {
    return rates.day() + rates.standing() * (1 + problem.rules().loadingShare()) * service;
  }

  /** Returns whether a tour costs its time of return, less an amount that no order changes. */
  public boolean byClock() {
    return byClock;
  }

  public Reach reach(int day) {
    return reaches.computeIfAbsent(day, key -> new Reach(problem, key));
  }

  /** Returns a finite time by which every trip of a day is back, with the tolerance. */
  public double lastBack(int day) {
    return lastBacks.computeIfAbsent(day, key -> TimeLimits.dayEnd(problem, key));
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
  public double ceiling() {
    double ceiling = 1;
    for (int day = 0; day < problem.days(); day++) {
      for (int node : problem.dueOn(day)) {
        double in = dearest(day, 0, node);
        for (int from : problem.dueOn(day)) {
          in = Math.max(in, from == node ? 0 : dearest(day, from, node));
        }
        in += rates.standing() * TimeLimits.loading(problem, day, node);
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
