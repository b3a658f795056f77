package org.contdvrp.io.vrplib;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;

/** TSPLIB's distance functions other than the straight line. Each gives whole numbers. */
enum TsplibMetric {
  CEIL_2D,
  MAN_2D,
  MAX_2D,
  ATT,
  GEO;

  /** The most nodes, as the distances are kept in a matrix. */
  static final int MOST_NODES = 14_000;

  /** Published tour lengths rest on this short value of pi, and on this radius in km. */
  private static final double RADIANS_PER_DEGREE = 3.141592 / 180;

  private static final double EARTH_RADIUS = 6378.388;

  static Optional<TsplibMetric> named(String name) {
    return Arrays.stream(values()).filter(metric -> metric.name().equals(name)).findFirst();
  }

  /** GEO writes the latitude first, and 16°47' as 16.47. */
  Location place(Location written) {
    return this == GEO ? new Location(degrees(written.y()), degrees(written.x())) : written;
  }

  /** Returns the distances between what {@link #place} gave. */
  Distances between(List<Location> places) {
    double[][] rows = new double[places.size()][places.size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < from; to++) {
        rows[from][to] = distance(places.get(from), places.get(to));
        rows[to][from] = rows[from][to];
      }
    }
    return new Distances.Explicit(
        Matrix.of(rows),
        this == GEO
            && places.stream().allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90));
  }

  private double distance(Location from, Location to) {
    double dx = Math.abs(from.x() - to.x());
    double dy = Math.abs(from.y() - to.y());
    return switch (this) {
      case CEIL_2D -> Math.ceil(Math.sqrt(dx * dx + dy * dy));
      case MAN_2D -> Math.floor(dx + dy + 0.5);
      case MAX_2D -> Math.floor(Math.max(dx, dy) + 0.5);
      case ATT -> Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
      case GEO -> {
        double cosine = ((1 + cos(dx)) * cos(dy) - (1 - cos(dx)) * cos(from.y() + to.y())) / 2;
        yield Math.floor(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
      }
    };
  }

  private static double cos(double degrees) {
    return Math.cos(degrees * RADIANS_PER_DEGREE);
  }

  private static double degrees(double withMinutes) {
    double minutes = withMinutes % 1;
    return withMinutes - minutes + minutes * 5 / 3;
  }
}
