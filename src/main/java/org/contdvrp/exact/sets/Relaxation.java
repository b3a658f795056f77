package org.contdvrp.exact.sets;

/**
 * What the linear master says of a branch.
 *
 * @param duals the prices on its rows
 * @param floor no set has a lower reduced cost; at most 0
 * @param bound no plan in the branch costs less
 * @param counts the number of drivers and of each day's routes, which may be fractions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Relaxation(Duals duals, double floor, double bound, double[] counts) {
  /** A plan has at most as many sets as the branch has drivers, and none is below the floor. */
  static Relaxation of(BranchNode branch, Duals duals, double floor, double[] counts) {
    return new Relaxation(
        duals, floor, duals.base() + branch.most(BranchNode.DRIVERS) * floor, counts);
  }
}
