package org.contdvrp.exact.routes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.exact.routes.Fractional.Share;
import org.contdvrp.exact.routes.pricing.SubsetRow;
import org.contdvrp.exact.weeks.day.WorkGuard;

/** Finds the subset-row cuts that a solution breaks. */
final class SubsetRows {
  private static final double LEAST_VIOLATION = 0.02;
  private static final int MOST_AT_ONCE = 20;
  private static final int MOST_PER_CUSTOMER = 4;

  private record Violated(SubsetRow cut, double amount) {}

  private SubsetRows() {}

  /**
   * Returns the solution's charged cuts and some more; none where it finds no more.
   *
   * @param fullMemory whether the cuts remember every stop, or only as many as they must
   */
  static List<SubsetRow> separate(
      int size, Fractional solution, boolean fullMemory, WorkGuard guard) {
    List<SubsetRow> cuts = new ArrayList<>(solution.chargedCuts());
    int[] uses = new int[size];
    int added = 0;
    for (Violated violated : violated(size, solution.shares(), guard)) {
      SubsetRow cut = violated.cut;
      if (added == MOST_AT_ONCE || cuts.size() == SubsetRow.MOST) {
        break;
      }
      if (Math.max(uses[cut.first()], Math.max(uses[cut.second()], uses[cut.third()]))
          < MOST_PER_CUSTOMER) {
        uses[cut.first()]++;
        uses[cut.second()]++;
        uses[cut.third()]++;
        added++;
        merge(cuts, fullMemory ? cut : cut.withMemory(leastMemory(cut, solution.shares())));
      }
    }
    return added == 0 ? List.of() : cuts;
  }

  /** Returns the set of all stops. */
  static BitSet everyone(int size) {
    BitSet all = new BitSet();
    all.set(1, size);
    return all;
  }

  private static List<Violated> violated(int size, List<Share> shares, WorkGuard guard) {
    double[][] together = new double[size][size];
    for (Share share : shares) {
      for (int one : share.route().stops) {
        for (int other : share.route().stops) {
          together[one][other] += share.amount();
        }
      }
    }
    BitSet all = everyone(size);
    List<Violated> found = new ArrayList<>();
    for (int first = 1; first < size; first++) {
      guard.poll();
      for (int second = first + 1; second < size; second++) {
        for (int third = second + 1; third < size; third++) {
          if (together[first][second] + together[first][third] + together[second][third]
              > 1 + LEAST_VIOLATION) {
            SubsetRow cut = new SubsetRow(first, second, third, all);
            double sum = 0;
            for (Share share : shares) {
              sum += share.amount() * cut.coefficient(share.route().stops);
            }
            if (sum > 1 + LEAST_VIOLATION) {
              found.add(new Violated(cut, sum));
            }
          }
        }
      }
    }
    found.sort(Comparator.comparingDouble(violated -> -violated.amount));
    return found;
  }

  /** Returns the stops that a cut must remember to count the solution's routes in full. */
  private static BitSet leastMemory(SubsetRow cut, List<Share> shares) {
    BitSet memory = new BitSet();
    memory.set(cut.first());
    memory.set(cut.second());
    memory.set(cut.third());
    for (Share share : shares) {
      int[] stops = share.route().stops;
      int opened = -1;
      for (int position = 0; position < stops.length; position++) {
        if (cut.has(stops[position])) {
          for (int between = opened; opened >= 0 && between < position; between++) {
            memory.set(stops[between]);
          }
          opened = opened < 0 ? position : -1;
        }
      }
    }
    return memory;
  }

  /** Adds a cut, which takes over the memory of one on the same customers. */
  private static void merge(List<SubsetRow> cuts, SubsetRow cut) {
    BitSet memory = (BitSet) cut.memory().clone();
    for (int index = cuts.size() - 1; index >= 0; index--) {
      SubsetRow old = cuts.get(index);
      if (old.has(cut.first()) && old.has(cut.second()) && old.has(cut.third())) {
        memory.or(cuts.remove(index).memory());
      }
    }
    cuts.add(cut.withMemory(memory));
  }
}
