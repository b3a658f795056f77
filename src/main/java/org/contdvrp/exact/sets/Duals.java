package org.contdvrp.exact.sets;

import java.util.Arrays;
import org.contdvrp.exact.weeks.Members;

/**
 * Prices on the rows of the master. Whatever they are, a plan within the branch costs at least
 * {@link #base} plus the reduced costs of its sets.
 */
final class Duals {
  private final Members members;
  private final double[] customers;
  private final double[] counts;
  private final double base;

  /** Takes a price for each customer's bit, and for each of the {@link BranchNode}. */
  Duals(Members members, BranchNode branch, double[] customers, double[] counts) {
    this.members = members;
    this.customers = new double[customers.length];
    this.counts = counts.clone();
    // No price is above the carrier's, so outsourcing never has a negative reduced cost.
    Arrays.setAll(this.customers, bit -> Math.min(customers[bit], members.carrierCost(bit)));
    double sum = Arrays.stream(this.customers).sum();
    for (int row = 0; row < counts.length; row++) {
      sum += counts[row] * (counts[row] > 0 ? branch.least(row) : branch.most(row));
    }
    base = sum;
  }

  double base() {
    return base;
  }

  double customer(int bit) {
    return customers[bit];
  }

  double count(int row) {
    return counts[row];
  }

  /** Returns what the prices pay for a set: its cost less this is its reduced cost. */
  double worth(long set) {
    double worth = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      worth += customers[Members.first(rest)];
    }
    for (int row = 0; row < counts.length; row++) {
      worth += BranchNode.counts(members, row, set) ? counts[row] : 0;
    }
    return worth;
  }
}
