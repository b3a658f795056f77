package org.contdvrp.exact.routes.pricing;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.exact.routes.graph.DayGraph;

/** What a route earns at each stop and pays to each cut. A set of cuts is two words of bits. */
public final class RoutePrices {
  private static final double ROUNDING = 1e-13;

  // By stop: the cuts that it is one of the three of, and those that remember it.
  final long[] lowMembers;
  final long[] highMembers;
  final long[] lowMemories;
  final long[] highMemories;

  private final DayGraph graph;
  private final List<SubsetRow> cuts;
  private final double[] cutCharges;
  private final double[] prizes;
  private final double[] charges;
  private final double rounding;

  /**
   * Takes the prices.
   *
   * @param prizes by stop; the depot's is earned once by each route
   * @param cutCharges by cut, and at least 0
   */
  public RoutePrices(DayGraph graph, double[] prizes, List<SubsetRow> cuts, double[] cutCharges) {
    this.graph = graph;
    this.prizes = prizes;
    this.cuts = cuts;
    this.cutCharges = cutCharges;
    charges = new double[SubsetRow.MOST];
    lowMembers = new long[graph.size];
    highMembers = new long[graph.size];
    lowMemories = new long[graph.size];
    highMemories = new long[graph.size];
    int bit = 0;
    for (int index = 0; index < cuts.size(); index++) {
      if (cutCharges[index] > 0) {
        charges[bit] = cutCharges[index];
        mark(cuts.get(index), bit++);
      }
    }
    rounding = ROUNDING * (Arrays.stream(prizes).map(Math::abs).sum() + graph.timeCost());
  }

  /** Returns the prices that lie a share of the way to others for the same cuts. */
  public RoutePrices towards(RoutePrices other, double share) {
    return new RoutePrices(
        graph,
        between(prizes, other.prizes, share),
        cuts,
        between(cutCharges, other.cutCharges, share));
  }

  /** Returns the same prices for cuts that remember every stop, which charge no route less. */
  RoutePrices withFullMemory() {
    RoutePrices copy = new RoutePrices(graph, prizes, cuts, cutCharges);
    Arrays.fill(copy.lowMemories, -1);
    Arrays.fill(copy.highMemories, -1);
    return copy;
  }

  double prize(int stop) {
    return prizes[stop];
  }

  /** Returns the difference up to which two values count as equal. */
  public double rounding() {
    return rounding;
  }

  /** Returns a route's prizes less its charges: its cost less this is its reduced cost. */
  public double earnings(int[] stops) {
    double earnings = prizes[DEPOT];
    long low = 0;
    long high = 0;
    for (int stop : stops) {
      low &= lowMemories[stop];
      high &= highMemories[stop];
      earnings += prizes[stop] - charge(low & lowMembers[stop], high & highMembers[stop]);
      low ^= lowMembers[stop];
      high ^= highMembers[stop];
    }
    return earnings;
  }

  double charge(long low, long high) {
    return charge(low, high, Double.POSITIVE_INFINITY);
  }

  /** Adds up some cuts' charges, but stops once they pass a limit. */
  double charge(long low, long high, double limit) {
    double sum = 0;
    for (long rest = low; rest != 0 && sum <= limit; rest &= rest - 1) {
      sum += charges[Long.numberOfTrailingZeros(rest)];
    }
    for (long rest = high; rest != 0 && sum <= limit; rest &= rest - 1) {
      sum += charges[Long.SIZE + Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private static double[] between(double[] first, double[] second, double share) {
    double[] mixed = new double[first.length];
    Arrays.setAll(mixed, index -> first[index] + share * (second[index] - first[index]));
    return mixed;
  }

  private void mark(SubsetRow cut, int bit) {
    long[] members = bit < Long.SIZE ? lowMembers : highMembers;
    long[] memories = bit < Long.SIZE ? lowMemories : highMemories;
    long mask = 1L << (bit % Long.SIZE);
    cut.memory().stream()
        .forEach(
            stop -> {
              memories[stop] |= mask;
              members[stop] |= cut.has(stop) ? mask : 0;
            });
  }
}
