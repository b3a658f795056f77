package org.contdvrp.model;

/**
 * When service may start. A vehicle that comes early waits.
 *
 * @param opens the earliest start
 * @param closes the latest start; may be infinite
 */
public record TimeWindow(double opens, double closes) {
  /** No restriction. */
  public static final TimeWindow ALWAYS = new TimeWindow(0, Double.POSITIVE_INFINITY);

  /** Checks the order of the two times. */
  public TimeWindow {
    Require.amount(opens, "a window's opening");
    Require.that(closes >= opens, "a window must not close before it opens");
  }
}
