package org.contdvrp.problem;

import org.contdvrp.model.Rules;

/**
 * A kind of driver, with the vehicle. An infinite limit means none.
 *
 * @param start the stop at which a day begins
 * @param end the stop at which it ends
 * @param capacity the most load on a trip; finite, so that differences stay numbers
 * @param shiftEnd the time by which the day must end
 * @param maxTrips the most trips a day
 * @param maxTripDuration the limit on a trip, from the start of its loading
 * @param maxDuration the limit on a working day
 * @param costs what the work costs
 * @param count how many such drivers there are
 */
public record Driver(
    int start,
    int end,
    double capacity,
    double shiftEnd,
    int maxTrips,
    double maxTripDuration,
    double maxDuration,
    CostModel costs,
    int count) {
  static Driver of(Rules rules) {
    return new Driver(
        Problem.DEPOT,
        Problem.DEPOT,
        Math.min(Problem.NO_LIMIT, rules.capacity()),
        rules.shiftEnd(),
        rules.maxTrips(),
        rules.maxTripDuration(),
        rules.maxDuration(),
        CostModel.of(rules),
        rules.vehicles());
  }

  /** Returns the longest that both limits let a trip last. */
  public double longestTrip() {
    return Math.min(maxTripDuration, maxDuration);
  }
}
