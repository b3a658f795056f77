package org.contdvrp.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.travel.TravelTimes;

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

  /** Returns a cost that an arc between two sites never beats. */
  public double leastOfArc(TravelTimes travel, int day, int from, int to) {
    return of(
        chargesTime() ? travel.fastest(day, from, to) : 0,
        0,
        chargesTime() && distance == 0 ? 0 : travel.distance(from, to));
  }

  /** Returns what serving and loading cost on a day, whatever the routes. */
  public double ofService(Problem problem, int day) {
    double service =
        Arrays.stream(problem.dueOn(day)).mapToDouble(stop -> problem.service(day, stop)).sum();
    return standing * (1 + problem.rules().loadingShare()) * service;
  }

  /** Returns the same for all days. */
  public double ofService(Problem problem) {
    return IntStream.range(0, problem.days()).mapToDouble(day -> ofService(problem, day)).sum();
  }
}
