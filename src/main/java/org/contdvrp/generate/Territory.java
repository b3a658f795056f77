package org.contdvrp.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.contdvrp.model.Location;
import org.contdvrp.model.SpeedProfile;

/** Draws locations from the part of the map that a vehicle can serve within a shift. */
final class Territory {
  /** Coordinates have three decimals, so that a file holds them exactly. */
  private static final double STEPS_PER_UNIT = 1000;

  /** A cluster's standard deviation, as a share of the territory's width. */
  private static final double CLUSTER_WIDTH = 0.05;

  private final Random random;
  private final Location depot;
  private final double slowest;
  private final double reach;
  private final double low;
  private final double high;
  private final List<Location> clusters = new ArrayList<>();

  Territory(Recipe recipe, Random random) {
    this.random = random;
    Shape shape = recipe.shape();
    depot = new Location(shape.depot(), shape.depot());
    Extras extras = recipe.extras();
    slowest =
        extras.zones() > 0 && !extras.outsourcing() ? RoadClasses.SLOWEST : slowestNamedSpeed();
    reach = recipe.drivingTime() / 2 * slowest;
    // Drawing from the square around the reach keeps most draws, however short the shift.
    low = Math.max(0, shape.depot() - reach);
    high = Math.min(shape.side(), shape.depot() + reach);
    if (recipe.layout() == Recipe.Layout.CLUSTERED) {
      int count = (int) Math.ceil(Math.sqrt(recipe.customers()) / 2);
      for (int cluster = 0; cluster < count; cluster++) {
        clusters.add(anywhere());
      }
    }
  }

  Location depot() {
    return depot;
  }

  double distance(Location location) {
    return StrictMath.hypot(location.x() - depot.x(), location.y() - depot.y());
  }

  /** Returns the time that is allowed for the way out, and for the way back. */
  double longestDrive(Location location) {
    return distance(location) / slowest;
  }

  Location draw() {
    return clusters.isEmpty() ? anywhere() : near(clusters.get(random.nextInt(clusters.size())));
  }

  private Location anywhere() {
    Location location;
    do {
      location =
          onGrid(
              low + (high - low) * random.nextDouble(), low + (high - low) * random.nextDouble());
    } while (!contains(location));
    return location;
  }

  private Location near(Location centre) {
    double deviation = CLUSTER_WIDTH * (high - low);
    Location location;
    do {
      location =
          onGrid(
              centre.x() + deviation * random.nextGaussian(),
              centre.y() + deviation * random.nextGaussian());
    } while (!contains(location));
    return location;
  }

  private boolean contains(Location location) {
    return Math.min(location.x(), location.y()) >= low
        && Math.max(location.x(), location.y()) <= high
        && distance(location) <= reach;
  }

  private static Location onGrid(double x, double y) {
    return new Location(
        Math.round(x * STEPS_PER_UNIT) / STEPS_PER_UNIT,
        Math.round(y * STEPS_PER_UNIT) / STEPS_PER_UNIT);
  }

  /** A round trip that fits the shift at this speed fits under every named profile and horizon. */
  private static double slowestNamedSpeed() {
    return SpeedProfile.names().stream()
        .flatMap(name -> SpeedProfile.named(name, 1).speeds().stream())
        .min(Double::compare)
        .orElseThrow();
  }
}
