package org.contdvrp.bound.weeks.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;

/** The weeks, or one day's tours, that have been cheap at some prices. For one thread at a time. */
final class ColumnPool {
  /**
   * In softnesses: how much dearer than the best of its walk a column may be, and still be kept.
   */
  private static final double WINDOW = 5;

  private static final int SAMPLED = 2500;
  private static final int SAMPLED_PER_SERIES = 12;
  private static final int MOST_KEPT = 40_000;

  private final TourRules rules;
  private SetList columns;

  ColumnPool(TourRules rules) {
    this.rules = rules;
    columns = new SetList(rules.words);
  }

  void add(long[] set, double cost) {
    columns.put(set, cost);
  }

  void addAll(SetList found) {
    for (int column = 0; column < found.size(); column++) {
      columns.put(found.set(column), found.value(column));
    }
  }

  /** Returns a sink for one walk of the annealing, which puts its cheaper columns on a list. */
  static WeekAnnealing.Sink keeper(SetList found, double softness) {
    double[] least = {Double.POSITIVE_INFINITY};
    return (set, cost, reduced) -> {
      least[0] = Math.min(least[0], reduced);
      if (reduced < least[0] + WINDOW * softness) {
        found.put(set, cost);
      }
    };
  }

  /** Returns the most profitable columns, and those of each series. It forgets the worst. */
  ColumnSample sample(double[] prices, double softness) {
    int[] ranking = SetList.ranking(columns.reduced(prices));
    int[] seen = new int[prices.length];
    IntStream.Builder sampled = IntStream.builder();
    SetList kept = new SetList(rules.words);
    for (int rank = 0; rank < ranking.length; rank++) {
      boolean wanted = rank < SAMPLED;
      for (int word = 0; word < rules.words; word++) {
        for (long rest = columns.word(ranking[rank], word); rest != 0; rest &= rest - 1) {
          wanted |=
              seen[word * Long.SIZE + Long.numberOfTrailingZeros(rest)]++ < SAMPLED_PER_SERIES;
        }
      }
      if (wanted) {
        sampled.add(ranking[rank]);
      }
      if (ranking.length > MOST_KEPT && (wanted || rank < MOST_KEPT / 2)) {
        kept.put(columns.set(ranking[rank]), columns.value(ranking[rank]));
      }
    }
    int[] chosen = sampled.build().toArray();
    ColumnSample sample =
        new ColumnSample(
            IntStream.of(chosen).mapToObj(columns::set).map(SetList::members).toArray(int[][]::new),
            IntStream.of(chosen).mapToDouble(columns::value).toArray(),
            softness);
    columns = kept.size() > 0 ? kept : columns;
    return sample;
  }

  /** Returns columns to start walks from: the best of a sample that bring a third of new series. */
  static List<int[]> starts(ColumnSample sample, int stops) {
    boolean[] covered = new boolean[stops];
    List<int[]> starts = new ArrayList<>();
    for (double share : new double[] {0.34, 0}) {
      for (int[] column : sample.members) {
        int fresh = 0;
        for (int stop : column) {
          fresh += covered[stop] ? 0 : 1;
        }
        if (fresh > share * column.length) {
          starts.add(column);
          Arrays.stream(column).forEach(stop -> covered[stop] = true);
        }
      }
    }
    return starts;
  }
}
