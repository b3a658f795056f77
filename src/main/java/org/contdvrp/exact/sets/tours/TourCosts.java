package org.contdvrp.exact.sets.tours;

import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/** What the objective charges for a tour that leaves at time 0, and when the tour must be back. */
public final class TourCosts {
  private final Problem problem;
  private final Rules rules;
  private final boolean byClock;
  private final double dayEnd;

  public TourCosts(Problem problem) {
    this.problem = problem;
    rules = problem.rules();
    byClock =
        rules.objective() == Objective.DURATION
            || (rules.objective() == Objective.TRAVEL && !problem.hasWindows());
    dayEnd = Math.min(rules.shiftEnd(), Math.min(rules.maxDuration(), rules.maxTripDuration()));
  }

  /** Returns whether a tour costs its time of return, less an amount that no order changes. */
  boolean byClock() {
    return byClock;
  }

  double dayEnd() {
    return dayEnd;
  }

  boolean backInTime(double back) {
    return back - dayEnd <= Rules.TOLERANCE;
  }

  /** Returns the start of service after an arrival; infinite where the window has closed. */
  double start(int day, int node, double arrival) {
    double start = Math.max(arrival, problem.opens(day, node));
    return start - problem.closes(day, node) > Rules.TOLERANCE ? Double.POSITIVE_INFINITY : start;
  }

  /** Returns the cost of a finished tour. */
  double tour(double back, double driving, double distance) {
    return switch (rules.objective()) {
      case TRAVEL -> driving;
      case DURATION -> back;
      case DISTANCE, VEHICLES_DISTANCE -> distance;
      case COST -> rules.vehicleCost() + rules.distanceCost() * distance;
    };
  }

  /** Returns the part of a tour's time that is free of charge, where it is paid by the clock. */
  double unpaid(int day, int node) {
    return rules.objective() == Objective.TRAVEL ? problem.service(day, node) : 0;
  }

  /** Returns a cost that an arc never beats. The arc from the depot pays for the vehicle. */
  double leastPrice(int day, int from, int to) {
    double distance = problem.travel().distance(from, to);
    if (distance == Double.POSITIVE_INFINITY) {
      return distance;
    }
    return switch (rules.objective()) {
      case TRAVEL, DURATION -> problem.travel().fastest(day, from, to);
      case DISTANCE, VEHICLES_DISTANCE -> distance;
      case COST -> (from == 0 ? rules.vehicleCost() : 0) + rules.distanceCost() * distance;
    };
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
