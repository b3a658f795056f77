package org.contdvrp.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.travel.Sites;
import org.contdvrp.travel.TravelTimes;

/**
 * Where the map draws the depot and the customers.
 *
 * @param kind what the positions mean
 * @param points x to the right and y upwards, for the depot and then each customer
 */
record MapLayout(Projection kind, List<double[]> points) {
  private static final double KILOMETRES_PER_DEGREE = 111.195;

  enum Projection {
    /** The instance's own coordinates. */
    PLANE,
    /** Kilometres east and north of the depot. */
    GLOBE,
    /** Made up to suit the distances, as the instance has no coordinates. */
    SKETCH
  }

  static MapLayout of(Instance instance, TravelTimes travel) {
    List<Location> sites = Sites.locations(instance);
    if (sites.isEmpty()) {
      return sketch(instance.customers().size() + 1, travel);
    }
    if (Sites.geographic(instance)) {
      return new MapLayout(
          Projection.GLOBE, sites.stream().map(site -> project(site, sites.get(0))).toList());
    }
    return new MapLayout(
        Projection.PLANE, sites.stream().map(site -> new double[] {site.x(), site.y()}).toList());
  }

  private static double[] project(Location site, Location depot) {
    double east =
        Math.IEEEremainder(site.x() - depot.x(), 360) * Math.cos(Math.toRadians(depot.y()));
    return new double[] {
      east * KILOMETRES_PER_DEGREE, (site.y() - depot.y()) * KILOMETRES_PER_DEGREE
    };
  }

  /** Each axis joins two far sites, and the law of cosines places the others along it. */
  private static MapLayout sketch(int sites, TravelTimes travel) {
    List<double[]> points = Stream.generate(() -> new double[2]).limit(sites).toList();
    for (int axis = 0; axis < 2; axis++) {
      double[] fromFirst = unexplained(farthest(unexplained(0, points, travel)), points, travel);
      int second = farthest(fromFirst);
      double[] fromSecond = unexplained(second, points, travel);
      double length = Math.sqrt(fromFirst[second]);
      for (int site = 0; site < sites && length > 0; site++) {
        points.get(site)[axis] =
            (fromFirst[site] + fromFirst[second] - fromSecond[site]) / (2 * length);
      }
    }
    return new MapLayout(Projection.SKETCH, points);
  }

  /** Returns the squared distances from a site, less what the first axis already shows. */
  private static double[] unexplained(int from, List<double[]> points, TravelTimes travel) {
    return IntStream.range(0, points.size())
        .mapToDouble(
            to ->
                Math.max(
                    0,
                    Math.pow(apart(from, to, travel), 2)
                        - Math.pow(points.get(from)[0] - points.get(to)[0], 2)))
        .toArray();
  }

  /** The shorter direction; where neither has a road, the way through the depot. */
  private static double apart(int from, int to, TravelTimes travel) {
    double direct = from == to ? 0 : Math.min(travel.distance(from, to), travel.distance(to, from));
    if (Double.isFinite(direct)) {
      return direct;
    }
    return from == 0 || to == 0 ? 0 : apart(from, 0, travel) + apart(0, to, travel);
  }

  private static int farthest(double[] distances) {
    return IntStream.range(0, distances.length)
        .reduce(0, (a, b) -> distances[b] > distances[a] ? b : a);
  }
}
