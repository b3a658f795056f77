package org.contdvrp.model;

/**
 * A point on the plane or on the globe.
 *
 * @param x the first coordinate, or the longitude in degrees
 * @param y the second coordinate, or the latitude in degrees
 */
public record Location(double x, double y) {
  /** Checks that both coordinates are finite. */
  public Location {
    Require.finite(x, "a coordinate");
    Require.finite(y, "a coordinate");
  }
}
