package org.contdvrp.generate;

import org.contdvrp.model.Rules;

/**
 * A fleet and prices at which some customers are worth outsourcing and most are not, on the pattern
 * of the instances of Bolduc and others (2008).
 *
 * @param shape the map and the range of demands
 * @param dailyVisits the expected number of visits in a day
 * @param capacity the most that a vehicle carries
 */
public record Market(Shape shape, double dailyVisits, double capacity) {
  /** The share of a day's demand that the own fleet can carry. */
  private static final double FLEET_SHARE = 0.8;

  /** Daganzo's distance between stops, for one stop to a unit of area. */
  private static final double STOP_TO_STOP = 0.57;

  /** The root mean square of a uniform coordinate's distance from the middle of a unit side. */
  private static final double DEVIATION = Math.sqrt(1.0 / 12);

  /** Estimates the market of a recipe with these values. */
  public static Market of(Shape shape, int customers, int days, double frequency, double capacity) {
    return new Market(shape, customers * Math.max(frequency, 1.0 / days), capacity);
  }

  /** Returns a fleet that is somewhat too small. */
  public int vehicles() {
    return (int) Math.max(1, Math.ceil(FLEET_SHARE * dailyVisits / stopsPerRoute()));
  }

  /** Returns the rough length of a full route, which also serves as a vehicle's fixed cost. */
  public double routeLength() {
    double offCentre = shape.side() / 2 - shape.depot();
    double radius = Math.sqrt(2) * StrictMath.hypot(offCentre, DEVIATION * shape.side());
    return Math.ceil(
        2 * radius + stopsPerRoute() * STOP_TO_STOP * shape.side() / Math.sqrt(dailyVisits));
  }

  /**
   * A stop's share of a vehicle, plus 1, 1.5 or 2 times the way there for a small to large load.
   */
  double price(double distance, double demand, Rules rules) {
    int third = (int) Math.min(2, 3 * (demand - 1) / maxDemand());
    return Math.floor(
        rules.vehicleCost() / stopsPerRoute()
            + (1 + third / 2.0) * distance * rules.distanceCost());
  }

  private double stopsPerRoute() {
    return Math.min(dailyVisits, capacity / ((1 + maxDemand()) / 2));
  }

  private double maxDemand() {
    return Math.floor(Math.min(shape.maxDemand(), capacity));
  }
}
