package org.contdvrp.exact.partition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;

/** Prices of series and penalties of cuts, laid out to go through millions of weeks. */
final class ReducedCosts {
  private final double[] prices;
  private final double[] penalties;

  /** By group of 64 penalised cuts and by series: the cuts that hold it. */
  private final long[][] holders;

  private final int[] members;

  ReducedCosts(double[] prices, List<int[]> cuts, double[] byCut) {
    this.prices = prices;
    int[] charged = IntStream.range(0, byCut.length).filter(cut -> byCut[cut] > 0).toArray();
    penalties = IntStream.of(charged).mapToDouble(cut -> byCut[cut]).toArray();
    holders = new long[(charged.length + Long.SIZE - 1) / Long.SIZE][prices.length];
    for (int cut = 0; cut < charged.length; cut++) {
      for (int series : cuts.get(charged[cut])) {
        holders[cut / Long.SIZE][series] |= 1L << cut;
      }
    }
    members = new int[prices.length];
  }

  /** Returns what every plan costs at least, beyond its weeks' reduced costs. */
  double value() {
    return DoubleStream.of(prices).sum() - DoubleStream.of(penalties).sum();
  }

  /** Returns the size of the terms, and so of their rounding. */
  double magnitude() {
    return Arrays.stream(prices).map(Math::abs).sum() + DoubleStream.of(penalties).sum();
  }

  /** Returns a week's reduced cost less its cost. */
  double charge(SetList list, int week) {
    double charge = 0;
    int count = 0;
    for (int word = 0; word * Long.SIZE < prices.length; word++) {
      for (long rest = list.word(week, word); rest != 0; rest &= rest - 1) {
        members[count] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        charge -= prices[members[count++]];
      }
    }
    for (int group = 0; group < holders.length; group++) {
      long once = 0;
      long twice = 0;
      for (int at = 0; at < count; at++) {
        twice |= once & holders[group][members[at]];
        once |= holders[group][members[at]];
      }
      for (; twice != 0; twice &= twice - 1) {
        charge += penalties[group * Long.SIZE + Long.numberOfTrailingZeros(twice)];
      }
    }
    return charge;
  }
}
