package org.contdvrp.io.roads;

import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * Where a routing service put a row or a column of its table.
 *
 * @param place the point on the road, where the response gives one
 * @param moved how many metres that lies from the point that was asked for, where it says so
 */
record ServicePoint(@Nullable Location place, @Nullable Double moved) {
  static final ServicePoint UNKNOWN = new ServicePoint(null, null);
  static final double METRES_PER_KM = 1000;
  private static final double METRES_PER_DEGREE = 111_195;

  /** How far a waypoint may lie from its site, beyond what it was moved to reach a road. */
  private static final double STRAY_METRES = 1000;

  /** Returns the straight line between two places of one region. */
  static double metres(Location from, Location to) {
    double east =
        Math.IEEEremainder(from.x() - to.x(), 360)
            * Math.cos(Math.toRadians((from.y() + to.y()) / 2));
    double north = from.y() - to.y();
    return METRES_PER_DEGREE * Math.sqrt(east * east + north * north);
  }

  /** Returns the metres by which a site misses what was asked for; infinite if it cannot be it. */
  double misfit(Location site) {
    double explained = moved == null ? 0 : moved;
    double reach = STRAY_METRES + explained;
    if (place == null || METRES_PER_DEGREE * Math.abs(place.y() - site.y()) > reach) {
      return Double.POSITIVE_INFINITY;
    }
    double metres = metres(place, site);
    return metres > reach ? Double.POSITIVE_INFINITY : Math.abs(metres - explained);
  }

  /** Returns the difference in misfit that says nothing about which site was meant. */
  double doubt() {
    return moved == null ? 100 : 25;
  }

  /** Returns how many metres the waypoint lies from its site, as far as is known. */
  double offset(@Nullable Location site) {
    return Math.max(
        moved == null ? 0 : moved, place == null || site == null ? 0 : metres(place, site));
  }
}
