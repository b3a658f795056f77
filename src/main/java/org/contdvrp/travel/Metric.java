package org.contdvrp.travel;

import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/** Distances between sites, from a table where one fits and worked out on demand otherwise. */
final class Metric {
  /** A table of this many sites takes 32 MB. */
  private static final int LARGEST_TABLE = 2048;

  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final int sites;
  private final Distances distances;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double @Nullable [] table;

  Metric(Instance instance) {
    sites = instance.customers().size() + 1;
    distances = instance.distances();
    xs = new double[sites];
    ys = new double[sites];
    zs = new double[sites];
    for (int site = 0; site < sites; site++) {
      Location location =
          site == 0 ? instance.depot() : instance.customers().get(site - 1).location();
      if (location != null) {
        place(site, location);
      }
    }
    table = sites <= LARGEST_TABLE ? tabulate() : null;
  }

  double distance(int from, int to) {
    return table != null ? table[from * sites + to] : compute(from, to);
  }

  private void place(int site, Location location) {
    if (distances instanceof Distances.GreatCircle) {
      double longitude = Math.toRadians(location.x());
      double latitude = Math.toRadians(location.y());
      xs[site] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      ys[site] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      zs[site] = StrictMath.sin(latitude);
    } else {
      xs[site] = location.x();
      ys[site] = location.y();
    }
  }

  private double[] tabulate() {
    double[] values = new double[sites * sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        values[from * sites + to] = compute(from, to);
      }
    }
    return values;
  }

  private double compute(int from, int to) {
    if (distances instanceof Distances.Explicit explicit) {
      return from == to ? 0 : explicit.matrix().get(from, to);
    }
    double dx = xs[from] - xs[to];
    double dy = ys[from] - ys[to];
    if (distances instanceof Distances.Euclidean euclidean) {
      double straight = Math.sqrt(dx * dx + dy * dy);
      return switch (euclidean.rounding()) {
        case NONE -> straight;
        case NEAREST -> Math.floor(straight + 0.5);
        case TRUNC1 -> Math.floor(straight * 10) / 10;
      };
    }
    double dz = zs[from] - zs[to];
    double halfChord = Math.min(1, Math.sqrt(dx * dx + dy * dy + dz * dz) / 2);
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(halfChord);
  }
}
