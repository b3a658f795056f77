package org.contdvrp.exact.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.contdvrp.bound.tours.SetList;

/** A fractional partition, with how far each two series share a driver. */
final class SupportGraph {
  static final double WHOLE = 1e-6;

  private static final double LEAST_VIOLATION = 0.05;

  /** No series is in more of a round's cuts than this, so that they are not all alike. */
  private static final int MOST_PER_SERIES = 3;

  final int[] weeks;
  final double[] values;

  private final SetList list;
  private final double[][] together;

  SupportGraph(SetList list, int[] weeks, double[] values, int stops) {
    this.list = list;
    this.weeks = weeks;
    this.values = values;
    together = new double[stops][stops];
    for (int at = 0; at < weeks.length; at++) {
      int[] members = SetList.members(list.set(weeks[at]));
      for (int one : members) {
        for (int other : members) {
          together[one][other] += values[at];
        }
      }
    }
  }

  /** Returns the subset-row cuts that it breaks the most: one week at most has two of a triple. */
  List<int[]> brokenTriples(int most) {
    List<Map.Entry<int[], Double>> broken = new ArrayList<>();
    for (int a = 1; a < together.length; a++) {
      for (int b = 1; b < a; b++) {
        for (int c = 1; c < b && together[a][b] < 1 - WHOLE; c++) {
          double sum = together[a][b] + together[a][c] + together[b][c];
          for (int at = 0; at < weeks.length && sum > 1 + LEAST_VIOLATION; at++) {
            boolean all =
                list.has(weeks[at], a) && list.has(weeks[at], b) && list.has(weeks[at], c);
            sum -= all ? 2 * values[at] : 0;
          }
          if (sum > 1 + LEAST_VIOLATION) {
            broken.add(Map.entry(new int[] {a, b, c}, -sum));
          }
        }
      }
    }
    broken.sort(Map.Entry.comparingByValue());
    List<int[]> cuts = new ArrayList<>();
    int[] uses = new int[together.length];
    for (int at = 0; at < broken.size() && cuts.size() < most; at++) {
      int[] cut = broken.get(at).getKey();
      if (Math.max(uses[cut[0]], Math.max(uses[cut[1]], uses[cut[2]])) < MOST_PER_SERIES) {
        cuts.add(cut);
        for (int series : cut) {
          uses[series]++;
        }
      }
    }
    return cuts;
  }

  /** Returns the pairs that share a driver in part, those that settle the most weight first. */
  List<int[]> fractionalPairs(double[] weights) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 1; a < together.length; a++) {
      for (int b = 1; b <= a; b++) {
        if (together[a][b] > WHOLE && together[a][b] < 1 - WHOLE) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    pairs.sort(
        Comparator.comparingDouble(
            pair -> {
              double share = together[pair[0]][pair[1]];
              return -share * (1 - share) * weights[pair[0]] * weights[pair[1]];
            }));
    return pairs;
  }
}
