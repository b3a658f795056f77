package org.contdvrp.bound.weeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.contdvrp.ConTdvrp;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

/** What a list of weeks proves, against every packing of random lists. */
class LastWeeksTest {
  private static final long EVERYONE = (1L << 13) - 2;

  private static SetList randomList(Random random) {
    SetList weeks = new SetList(1);
    while (weeks.size() < 30) {
      long set = 0;
      for (int size = 1 + random.nextInt(3); size > 0; size--) {
        set |= 2L << random.nextInt(12);
      }
      weeks.put(new long[] {set}, random.nextDouble(-2, 10));
    }
    return weeks;
  }

  /** Returns, by what some weeks leave, the least sum of their values. */
  private static Map<Long, Double> packings(SetList weeks, int count) {
    Map<Long, Double> sums = Map.of(EVERYONE, 0.0);
    for (int taken = 0; taken < count; taken++) {
      Map<Long, Double> next = new HashMap<>();
      sums.forEach(
          (left, sum) -> {
            for (int week = 0; week < weeks.size(); week++) {
              if ((weeks.word(week, 0) & ~left) == 0) {
                next.merge(left ^ weeks.word(week, 0), sum + weeks.value(week), Math::min);
              }
            }
          });
      sums = next;
    }
    return sums;
  }

  @Test
  void findsAllThatTheOtherDriversCanLeave() {
    Path file = Path.of("instances-small/gen-12-1.vrp");
    TourRules rules = new TourRules(new Problem(ConTdvrp.read(file, Map.of("capacity", "1000"))));
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      SetList weeks = randomList(random);
      int drivers = 2 + seed % 5;
      double margin = random.nextDouble(0, 10);
      SetList last = LastWeeks.find(rules, weeks, drivers, margin, () -> false);
      packings(weeks, drivers - 1)
          .forEach(
              (left, sum) ->
                  assertThat(Math.min(margin, last.get(new long[] {left})))
                      .isCloseTo(Math.min(margin, sum), within(1e-9)));
      found += last.size();
    }
    assertThat(found).isGreaterThan(500);
  }

  @Test
  void noPackingIsBelowItsBound() {
    for (int seed = 0; seed < 60; seed++) {
      SetList weeks = randomList(new Random(seed));
      int drivers = 1 + seed % 5;
      double bound = new CheapWeeks(weeks, 10, 0, 7).bound(drivers, 0);
      assertThat(packings(weeks, drivers).values())
          .isNotEmpty()
          .allMatch(sum -> sum > bound - 1e-9);
      assertThat(bound).isGreaterThanOrEqualTo(drivers * weeks.least(10) - 1e-9);
    }
  }
}
