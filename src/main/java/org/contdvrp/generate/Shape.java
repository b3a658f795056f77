package org.contdvrp.generate;

/**
 * A family of instances: its map and demands, and the rules that it usually comes with.
 *
 * @param side the side of the square that holds the customers, whose corner is the origin
 * @param depot both coordinates of the depot
 * @param maxDemand the largest demand; the least is 1
 * @param days the usual length of the period
 * @param capacity the usual capacity
 * @param shiftEnd the usual shift end; infinite for none
 * @param maxSpread the usual limit on the spread
 * @param serviceTime the usual length of a visit
 */
public record Shape(
    double side,
    double depot,
    int maxDemand,
    int days,
    double capacity,
    double shiftEnd,
    double maxSpread,
    double serviceTime) {
  /** Like the small instances of Groër, Golden and Wasil (2009). */
  public static final Shape SMALL = new Shape(10, 0, 3, 3, 15, 35, 5, 1);

  /** A working week around a central depot, on the scale of their large instances. */
  public static final Shape LARGE = new Shape(70, 35, 30, 5, 200, Double.POSITIVE_INFINITY, 30, 0);
}
