package org.contdvrp.exact.sets.master;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.contdvrp.exact.weeks.day.Members;

/**
 * Prices on the rows of the master. Whatever they are, a plan within the branch costs at least
 * {@link #base} plus the reduced costs of its sets.
 */
public final class Duals {
  private final Members members;
  private final double[] customers;
  private final double[] counts;

  /** The cuts that have a price, the dearest first, and what a set pays for counting in each. */
  private final long[] cuts;

  private final double[] tolls;

  /** By byte of a set and its value, the sum of its customers' prices. */
  private final double[][] sums;

  private final double base;

  /** Takes a price for each customer's bit, each row of the {@link BranchNode}, and each cut. */
  public Duals(
      Members members,
      BranchNode branch,
      double[] customers,
      double[] counts,
      Map<Long, Double> cutPrices) {
    this.members = members;
    this.customers = new double[customers.length];
    this.counts = counts.clone();
    // No price is above the carrier's, so outsourcing never has a negative reduced cost.
    Arrays.setAll(
        this.customers, bit -> Math.min(customers[bit], branch.carrierCost(members, bit)));
    List<Map.Entry<Long, Double>> priced =
        cutPrices.entrySet().stream()
            .filter(cut -> cut.getValue() < 0)
            .sorted(Map.Entry.comparingByValue())
            .toList();
    cuts = priced.stream().mapToLong(Map.Entry::getKey).toArray();
    tolls = priced.stream().mapToDouble(cut -> -cut.getValue()).toArray();
    double sum = Arrays.stream(this.customers).sum();
    for (int row = 0; row < counts.length; row++) {
      sum += counts[row] * (counts[row] > 0 ? branch.least(row) : branch.most(row));
    }
    for (int cut = 0; cut < cuts.length; cut++) {
      sum -= tolls[cut] * TripleCuts.limit(cuts[cut]);
    }
    base = sum;
    sums = new double[(customers.length + Byte.SIZE - 1) / Byte.SIZE][1 << Byte.SIZE];
    for (int part = 0; part < sums.length; part++) {
      for (int bits = 1; bits < sums[part].length; bits++) {
        int bit = part * Byte.SIZE + Members.first(bits);
        sums[part][bits] =
            sums[part][bits & (bits - 1)] + (bit < customers.length ? this.customers[bit] : 0);
      }
    }
  }

  public double base() {
    return base;
  }

  public double customer(int bit) {
    return customers[bit];
  }

  public double count(int row) {
    return counts[row];
  }

  /** Returns the cuts that have a price. */
  public long[] cuts() {
    return cuts;
  }

  /** Returns what a set pays each time that it counts in one of the {@link #cuts}. */
  public double toll(int cut) {
    return tolls[cut];
  }

  /** Returns the reduced cost of a set at a cost, or any value from a limit up where it is that. */
  public double reduced(long set, double cost, double limit) {
    double reduced = cost;
    for (int part = 0; part < sums.length; part++) {
      reduced -= sums[part][(int) (set >>> part * Byte.SIZE) & 0xff];
    }
    for (int row = 0; row < counts.length; row++) {
      reduced -= BranchNode.counts(members, row, set) ? counts[row] : 0;
    }
    for (int cut = 0; cut < cuts.length && reduced < limit; cut++) {
      reduced += tolls[cut] * TripleCuts.count(cuts[cut], set);
    }
    return reduced;
  }
}
