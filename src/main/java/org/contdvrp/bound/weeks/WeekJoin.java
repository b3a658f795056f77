package org.contdvrp.bound.weeks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.LongStream;
import org.contdvrp.bound.tours.DayPricing;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourEnumeration;
import org.contdvrp.bound.tours.TourRules;
import org.jspecify.annotations.Nullable;

/**
 * Finds every week whose days' excesses sum to less than 0. Such a week has a day with a negative
 * excess, so each day is taken in turn as the one with the least. Its tour decides most of the
 * week. The other days are looked up in their lists, or count as at least the lists' limit, and
 * only weeks that may still be negative have those days searched. For one thread.
 */
final class WeekJoin {
  /**
   * One day's tours with an excess below the limit that all days share.
   *
   * @param pricing where they came from
   * @param offset what is taken off a tour's reduced cost to give its excess
   * @param sets the tours' stops, with their reduced costs
   * @param ranking their indices, the cheapest first
   */
  record DayList(DayPricing pricing, double offset, SetList sets, int[] ranking) {
    double excess(int index) {
      return sets.value(index) - offset;
    }
  }

  private static final int MOST_CACHED = 16;

  private final TourRules rules;
  private final List<DayList> days;
  private final double limit;
  private final TourEnumeration enumeration;
  private final ObjDoubleConsumer<long[]> sink;

  // By depth: the day, the week and the decided series so far, the first tour that matches the
  // leading day's, the least that this and later days add, and whether it is off its list.
  private final int[] order;
  private final long[][] weeks;
  private final long[][] decided;
  private final int[] firstMatch;
  private final double[] atLeast;
  private final boolean[] unlisted;

  /** By depth: a hash table of the tours by what they share with the leading day, in chains. */
  private final int[][] heads;

  private final int[][] chains;
  private final @Nullable Searched[] searched = new Searched[1 << 16];

  /** Prepares to give a sink each week with its excess, perhaps more than once. */
  WeekJoin(
      TourRules rules,
      List<DayList> days,
      double limit,
      TourEnumeration enumeration,
      ObjDoubleConsumer<long[]> sink) {
    this.rules = rules;
    this.days = days;
    this.limit = limit;
    this.enumeration = enumeration;
    this.sink = sink;
    int count = days.size();
    order = new int[count];
    weeks = new long[2 * count + 1][rules.words];
    decided = new long[2 * count + 1][rules.words];
    firstMatch = new int[count];
    atLeast = new double[count + 1];
    unlisted = new boolean[count];
    heads = new int[count][];
    chains = new int[count][];
  }

  /** Finds the weeks in which no day has a lower excess than this one. */
  void leadWith(int leader) {
    Arrays.setAll(order, depth -> (leader + depth) % order.length);
    for (int depth = 1; depth < order.length; depth++) {
      index(depth);
    }
    DayList first = days.get(leader);
    for (int rank = 0; rank < first.ranking().length; rank++) {
      int tour = first.ranking()[rank];
      double excess = first.excess(tour);
      if (excess >= 0 || enumeration.failed()) {
        return;
      }
      take(0, first.sets(), tour, leader);
      for (int depth = order.length - 1; depth > 0; depth--) {
        DayList day = days.get(order[depth]);
        int match = heads[depth][slot(first.sets(), tour, depth)] - 1;
        while (match >= 0 && (day.excess(match) < excess || !fits(1, day.sets(), match, depth))) {
          match = chains[depth][match];
        }
        firstMatch[depth] = match;
        atLeast[depth] = atLeast[depth + 1] + (match < 0 ? limit : day.excess(match));
      }
      lookUp(1, excess);
    }
  }

  private void index(int depth) {
    DayList day = days.get(order[depth]);
    heads[depth] = new int[4 * Integer.highestOneBit(day.sets().size() + 1)];
    chains[depth] = new int[day.sets().size()];
    for (int rank = day.ranking().length - 1; rank >= 0; rank--) {
      int tour = day.ranking()[rank];
      int slot = slot(day.sets(), tour, depth);
      chains[depth][tour] = heads[depth][slot] - 1;
      heads[depth][slot] = tour + 1;
    }
  }

  private int slot(SetList sets, int tour, int depth) {
    long hash = 0;
    for (int word = 0; word < rules.words; word++) {
      long shared = rules.due[order[0]][word] & rules.due[order[depth]][word];
      hash = SetList.mix(hash, sets.word(tour, word) & shared);
    }
    return SetList.slot(hash, heads[depth].length);
  }

  /**
   * Returns whether a tour has just those of the series decided at a level that are in the week.
   */
  private boolean fits(int level, SetList sets, int tour, int depth) {
    long[] due = rules.due[order[depth]];
    for (int word = 0; word < rules.words; word++) {
      if ((sets.word(tour, word) & decided[level][word]) != (weeks[level][word] & due[word])) {
        return false;
      }
    }
    return true;
  }

  /** Fills the level after one with a day's tour. */
  private void take(int level, SetList sets, int tour, int day) {
    for (int word = 0; word < rules.words; word++) {
      weeks[level + 1][word] = weeks[level][word] | sets.word(tour, word);
      decided[level + 1][word] = decided[level][word] | rules.due[day][word];
    }
  }

  private void skip(int level) {
    System.arraycopy(weeks[level], 0, weeks[level + 1], 0, rules.words);
    System.arraycopy(decided[level], 0, decided[level + 1], 0, rules.words);
  }

  private void lookUp(int depth, double sum) {
    if (!enumeration.step() || sum + atLeast[depth] >= 0) {
      return;
    }
    if (depth == order.length) {
      if (rules.carries(weeks[depth], 1)) {
        search(depth, sum);
      }
      return;
    }
    DayList day = days.get(order[depth]);
    unlisted[depth] = false;
    for (int tour = firstMatch[depth];
        tour >= 0 && sum + day.excess(tour) + atLeast[depth + 1] < 0;
        tour = chains[depth][tour]) {
      if (fits(depth, day.sets(), tour, depth)) {
        take(depth, day.sets(), tour, order[depth]);
        lookUp(depth + 1, sum + day.excess(tour));
      }
    }
    unlisted[depth] = true;
    skip(depth);
    lookUp(depth + 1, sum + limit);
  }

  /**
   * Returns a day's tours that suit a week, at least up to a reduced cost. Many weeks ask alike.
   */
  private SetList tours(int day, long[] week, long[] settled, double reduced) {
    long[] key = new long[2 * rules.words + 1];
    for (int word = 0; word < rules.words; word++) {
      key[word] = week[word] & rules.due[day][word];
      key[rules.words + word] = settled[word] & rules.due[day][word];
    }
    key[key.length - 1] = day;
    int slot = SetList.slot(LongStream.of(key).reduce(0, SetList::mix), searched.length);
    Searched known = searched[slot];
    if (known == null || known.limit() < reduced || !Arrays.equals(known.key(), key)) {
      known =
          new Searched(
              key, reduced, enumeration.list(days.get(day).pricing(), week, settled, reduced));
      searched[slot] = known.tours().size() <= MOST_CACHED ? known : null;
    }
    return known.tours();
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Searched(long[] key, double limit, SetList tours) {}

  /** Replaces the limit by the real excess of each day that is off its list, the shortest first. */
  private void search(int level, double sum) {
    if (!enumeration.step()) {
      return;
    }
    int depth = 0;
    for (int other = 1; other < order.length; other++) {
      if (unlisted[other] && (depth == 0 || work(level, other) < work(level, depth))) {
        depth = other;
      }
    }
    if (depth == 0) {
      sink.accept(weeks[level], sum);
      return;
    }
    DayList day = days.get(order[depth]);
    double others = sum - limit - day.offset();
    SetList tours = tours(order[depth], weeks[level], decided[level], -others);
    unlisted[depth] = false;
    for (int tour = 0; tour < tours.size(); tour++) {
      // Cheaper tours are on the list. The margin is for rounding.
      if (tours.value(tour) - day.offset() >= 0.999 * limit && tours.value(tour) < -others) {
        take(level, tours, tour, order[depth]);
        search(level + 1, others + tours.value(tour));
      }
    }
    unlisted[depth] = true;
  }

  /**
   * Returns a measure of how long a day's search is: its stops, and less so those that are open.
   */
  private int work(int level, int depth) {
    int work = 0;
    for (int word = 0; word < rules.words; word++) {
      long due = rules.due[order[depth]][word];
      work +=
          4 * Long.bitCount(due & weeks[level][word]) + Long.bitCount(due & ~decided[level][word]);
    }
    return work;
  }
}
