package org.contdvrp.exact.sets.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.exact.weeks.day.Members;

/** Subset-row cuts on three customers: at most one set of a plan holds two of them. */
public final class TripleCuts {
  private static final double LEAST_VIOLATION = 0.05;

  /** No customer is in more of a round's cuts than this, so that they are not all alike. */
  private static final int MOST_PER_CUSTOMER = 4;

  private TripleCuts() {}

  /** Returns a set's coefficient in a cut. */
  public static int count(long cut, long set) {
    return Long.bitCount(cut & set) >> 1;
  }

  public static int limit(long cut) {
    return count(cut, cut);
  }

  /** Returns the cuts that a solution breaks the most, given the value of each of its sets. */
  public static List<Long> broken(Map<Long, Double> solution, int customers, int most) {
    long[] sets = solution.keySet().stream().mapToLong(set -> set).toArray();
    double[] values = solution.values().stream().mapToDouble(value -> value).toArray();
    double[][] together = together(solution, customers);
    List<Map.Entry<Long, Double>> found = new ArrayList<>();
    for (int a = 0; a < customers; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          double sum = together[a][b] + together[a][c] + together[b][c];
          long cut = 1L << a | 1L << b | 1L << c;
          for (int at = 0; at < sets.length && sum > 1 + LEAST_VIOLATION; at++) {
            sum -= (sets[at] & cut) == cut ? 2 * values[at] : 0;
          }
          if (sum > 1 + LEAST_VIOLATION) {
            found.add(Map.entry(cut, -sum));
          }
        }
      }
    }
    found.sort(Map.Entry.comparingByValue());
    List<Long> cuts = new ArrayList<>();
    int[] uses = new int[customers];
    long full = 0;
    for (int at = 0; at < found.size() && cuts.size() < most; at++) {
      long cut = found.get(at).getKey();
      if ((cut & full) == 0) {
        cuts.add(cut);
        for (long rest = cut; rest != 0; rest &= rest - 1) {
          full |= ++uses[Members.first(rest)] == MOST_PER_CUSTOMER ? Long.lowestOneBit(rest) : 0;
        }
      }
    }
    return cuts;
  }

  /** Returns for each two bits the value of a solution's sets that hold both. */
  public static double[][] together(Map<Long, Double> solution, int customers) {
    double[][] together = new double[customers][customers];
    solution.forEach(
        (set, value) -> {
          for (long one = set; one != 0; one &= one - 1) {
            for (long other = set; other != 0; other &= other - 1) {
              together[Members.first(one)][Members.first(other)] += value;
            }
          }
        });
    return together;
  }
}
