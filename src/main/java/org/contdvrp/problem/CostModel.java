package org.contdvrp.problem;

import org.contdvrp.model.Rules;

/**
 * What the objective charges for a driver's work. Every objective is a set of these four rates;
 * {@code vehicles,distance} counts distance, and its vehicles are ranked apart.
 *
 * @param driving the cost of a unit of time on the move
 * @param standing that of a unit spent serving, waiting or loading
 * @param distance that of a unit of distance
 * @param day that of a day on which the vehicle goes out
 */
public record CostModel(double driving, double standing, double distance, double day) {
  static CostModel of(Rules rules) {
    return switch (rules.objective()) {
      case TRAVEL -> new CostModel(1, 0, 0, 0);
      case DURATION -> new CostModel(1, 1, 0, 0);
      case DISTANCE, VEHICLES_DISTANCE -> new CostModel(0, 0, 1, 0);
      case COST -> new CostModel(0, 0, rules.distanceCost(), rules.vehicleCost());
    };
  }

  /** Returns whether an arc's cost depends on when it is driven. */
  public boolean chargesTime() {
    return driving > 0;
  }

  /** Returns the cost of some time and distance on the road; infinite where there is no road. */
  public double of(double drivingTime, double standingTime, double length) {
    return drivingTime + length == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : driving * drivingTime + standing * standingTime + distance * length;
  }
}
