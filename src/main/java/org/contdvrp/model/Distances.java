package org.contdvrp.model;

/** How far sites are from each other. */
public sealed interface Distances {
  /** Unrounded straight lines. */
  Distances EUCLIDEAN = new Euclidean(Rounding.NONE);

  /** The conventions of the published instance sets. */
  enum Rounding {
    /** Full precision. */
    NONE,
    /** To the nearest integer. */
    NEAREST,
    /** Cut after one decimal. */
    TRUNC1
  }

  /**
   * Straight lines on the plane.
   *
   * @param rounding applied to each distance
   */
  record Euclidean(Rounding rounding) implements Distances {}

  /** Kilometres over the globe, between longitudes (x) and latitudes (y). */
  record GreatCircle() implements Distances {}

  /**
   * Given distances, which need be neither symmetric nor obey the triangle inequality.
   *
   * @param matrix the distances
   * @param geographic whether the locations, which then serve only to draw maps, lie on the globe
   */
  record Explicit(Matrix matrix, boolean geographic) implements Distances {}
}
