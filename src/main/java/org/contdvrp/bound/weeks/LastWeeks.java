package org.contdvrp.bound.weeks;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.jspecify.annotations.Nullable;

/**
 * Doubles the margin that a list of weeks covers. A plan within twice the margin has at most one
 * week that is not listed, and that week is whoever the others leave. No carrier may take them.
 */
final class LastWeeks {
  private static final long STEPS_PER_WEEK = 200_000;
  private static final int MOST_FOUND = 1 << 20;
  private static final int POLL_EVERY = 1 << 8;

  private final TourRules rules;
  private final SetList weeks;
  private final BooleanSupplier stopped;
  private final SetList found;
  private long stepsLeft;
  private long calls;

  private LastWeeks(TourRules rules, SetList weeks, BooleanSupplier stopped) {
    this.rules = rules;
    this.weeks = weeks;
    this.stopped = stopped;
    found = new SetList(rules.words);
    stepsLeft = STEPS_PER_WEEK * Math.min(weeks.size() + 100L, 10_000);
  }

  /**
   * Returns the sets that all but one driver can leave with reduced costs that sum to less than a
   * margin, each with the least such sum; null where that takes too long.
   *
   * @param weeks with their reduced costs
   */
  static @Nullable SetList find(
      TourRules rules, SetList weeks, int drivers, double margin, BooleanSupplier stopped) {
    LastWeeks search = new LastWeeks(rules, weeks, stopped);
    long[] everyone = new long[rules.words];
    IntStream.rangeClosed(1, rules.problem.seriesCount())
        .forEach(series -> SetList.flip(everyone, series));
    search.extend(everyone, weeks.ranking(), drivers - 1, 0, margin);
    return search.stepsLeft < 0 ? null : search.found;
  }

  /** Takes weeks by rising reduced cost, so each uses at most an even share of what is left. */
  private void extend(long[] left, int[] open, int needed, double used, double margin) {
    if ((++calls % POLL_EVERY == 0 && stopped.getAsBoolean()) || found.size() > MOST_FOUND) {
      stepsLeft = -1;
    }
    if (needed == 0) {
      found.put(left, used);
      return;
    }
    for (int at = 0; at < open.length && stepsLeft >= 0; at++) {
      double spent = used + weeks.value(open[at]);
      if (used + needed * (spent - used) >= margin) {
        return;
      }
      long[] rest = weeks.set(open[at]);
      Arrays.setAll(rest, word -> left[word] ^ rest[word]);
      stepsLeft -= 50;
      if (rules.carries(rest, needed)) {
        // The dearest of the later weeks leaves the others at least as much as this one takes.
        double limit = margin - spent - (needed - 2) * (spent - used);
        int[] later = needed == 1 ? new int[0] : within(rest, open, at + 1, limit);
        extend(rest, later, needed - 1, spent, margin);
      }
    }
  }

  private int[] within(long[] set, int[] open, int from, double limit) {
    IntStream.Builder kept = IntStream.builder();
    for (int at = from; at < open.length && weeks.value(open[at]) < limit; at++, stepsLeft--) {
      long outside = 0;
      for (int word = 0; word < set.length; word++) {
        outside |= weeks.word(open[at], word) & ~set[word];
      }
      if (outside == 0) {
        kept.add(open[at]);
      }
    }
    return kept.build().toArray();
  }
}
