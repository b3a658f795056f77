package org.contdvrp.exact.sets.master;

import java.util.Map;
import org.contdvrp.exact.weeks.day.Members;

/**
 * What the linear master says of a branch.
 *
 * @param duals the prices on its rows
 * @param floor no set has a lower reduced cost; at most 0
 * @param bound no plan in the branch costs less
 * @param solution the value of each set that has one
 * @param columns sets that are worth starting the next master with
 */
public record Relaxation(
    Duals duals, double floor, double bound, Map<Long, Double> solution, SetPool columns) {
  /** No cost is negative, so prices of 0 do for a start. */
  public static Relaxation first(Members members, BranchNode branch, SetPool columns) {
    Duals none =
        new Duals(members, branch, new double[members.size()], new double[branch.rows()], Map.of());
    return new Relaxation(none, 0, 0, Map.of(), columns);
  }

  /** Returns the reduced cost that every set of a plan below a target is under. */
  public double limit(double target) {
    return floor + target - bound;
  }

  /** Returns the number of drivers or of a day's routes, which may be a fraction. */
  public double count(Members members, int row) {
    return solution.entrySet().stream()
        .filter(set -> BranchNode.counts(members, row, set.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }
}
