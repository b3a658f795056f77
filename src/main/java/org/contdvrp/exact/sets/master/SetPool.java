package org.contdvrp.exact.sets.master;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongPredicate;
import org.contdvrp.exact.weeks.WeekCosts;

/** A list of sets, each with a cost that its week never beats. It boxes nothing. */
public final class SetPool {
  private long[] sets = new long[16];
  private double[] costs = new double[16];
  private int size;

  /**
   * A set with a reduced cost.
   *
   * @param set its members
   * @param cost a cost that its week never beats
   * @param reduced the reduced cost by that
   */
  public record PricedSet(long set, double cost, double reduced) {
    public static final Comparator<PricedSet> CHEAPEST =
        Comparator.comparingDouble(PricedSet::reduced).thenComparingLong(PricedSet::set);
  }

  public static SetPool of(List<PricedSet> priced) {
    SetPool pool = new SetPool();
    priced.forEach(set -> pool.add(set.set(), set.cost()));
    return pool;
  }

  public int size() {
    return size;
  }

  public long set(int index) {
    return sets[index];
  }

  public double cost(int index) {
    return costs[index];
  }

  public void add(long set, double cost) {
    if (size == sets.length) {
      sets = Arrays.copyOf(sets, size + size / 2);
      costs = Arrays.copyOf(costs, sets.length);
    }
    sets[size] = set;
    costs[size++] = cost;
  }

  /** Returns the sets that pass a test. */
  public SetPool those(LongPredicate test) {
    SetPool kept = new SetPool();
    for (int index = 0; index < size; index++) {
      if (test.test(sets[index])) {
        kept.add(sets[index], costs[index]);
      }
    }
    return kept;
  }

  /** Returns the sets whose reduced cost may be below a limit. */
  public SetPool below(WeekCosts weeks, Duals duals, double limit) {
    SetPool kept = new SetPool();
    for (int index = 0; index < size; index++) {
      if (reduced(index, weeks, duals, limit) < limit) {
        kept.add(sets[index], costs[index]);
      }
    }
    return kept;
  }

  /** Returns up to {@code most} sets of the lowest reduced costs below a limit, lowest first. */
  public List<PricedSet> cheapest(WeekCosts weeks, Duals duals, double limit, int most) {
    PriorityQueue<PricedSet> kept = new PriorityQueue<>(PricedSet.CHEAPEST.reversed());
    double threshold = limit;
    for (int index = 0; index < size; index++) {
      double reduced = reduced(index, weeks, duals, threshold);
      if (reduced < threshold) {
        kept.add(new PricedSet(sets[index], costs[index], reduced));
        threshold = kept.size() > most ? kept.remove().reduced() : threshold;
      }
    }
    return kept.stream().sorted(PricedSet.CHEAPEST).toList();
  }

  /** Returns a set's reduced cost by what is known now, or any value from a limit up. */
  private double reduced(int index, WeekCosts weeks, Duals duals, double limit) {
    double reduced = duals.reduced(sets[index], costs[index], limit);
    if (reduced < limit) {
      double cost = weeks.bound(sets[index], costs[index]);
      reduced += cost - costs[index];
      costs[index] = cost;
    }
    return reduced;
  }
}
