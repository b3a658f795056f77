package org.contdvrp.exact.weeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.BruteForce;
import org.contdvrp.TinyInstances;
import org.contdvrp.check.Checker;
import org.contdvrp.exact.weeks.SingleWeek.Finding;
import org.contdvrp.exact.weeks.SingleWeek.WeekAnswer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

class SingleWeekTest {
  private static final int SEEDS = Integer.getInteger("seeds", 128);

  private static final List<Feature> RULES =
      List.of(
          Feature.TIME_WINDOWS,
          Feature.FLEXIBLE_DEPARTURES,
          Feature.DURATION_LIMIT,
          Feature.SEVERAL_TRIPS,
          Feature.LOADING,
          Feature.DISTANCE_OBJECTIVE);

  @Test
  void agreesWithBruteForceOnAPartOfAProblem() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      int mix = seed;
      Feature[] rules =
          RULES.stream().filter(r -> (mix >> RULES.indexOf(r) & 1) != 0).toArray(Feature[]::new);
      // Brute force is slow where each of several trips has a free departure.
      boolean slow =
          List.of(rules).containsAll(List.of(Feature.FLEXIBLE_DEPARTURES, Feature.SEVERAL_TRIPS));
      Instance whole =
          TinyInstances.random(seed, slow ? 7 : 9, rules).keeping(c -> !c.visits().isEmpty());
      if (slow && whole.days() > 2) {
        continue;
      }
      Problem problem = new Problem(whole);
      int[] series =
          IntStream.rangeClosed(1, problem.customers()).filter(s -> s % 2 == 0).toArray();
      List<String> ids = problem.ids(series, 0, series.length);
      Instance part =
          whole
              .keeping(customer -> ids.contains(customer.id()))
              .withRules(whole.rules().toBuilder().vehicles(1).build());
      double optimum = BruteForce.optimum(part);
      SingleWeek weeks = new SingleWeek(problem);
      WeekAnswer answer = weeks.below(series, Double.POSITIVE_INFINITY, () -> false);
      String name = whole.name() + Arrays.toString(rules);
      assertThat(answer.cost()).as(name).isCloseTo(optimum, within(1e-4));
      if (Double.isFinite(optimum)) {
        found++;
        assertThat(answer.finding()).as(name).isEqualTo(Finding.CHEAPEST);
        Schedule week = Checker.check(new Problem(part), new Plan(answer.routes()));
        assertThat(week.violations()).as(name).isEmpty();
        assertThat(week.objective()).as(name).isCloseTo(optimum, within(1e-4));
        assertThat(weeks.below(series, optimum - 1e-3, () -> false).finding())
            .as(name)
            .isEqualTo(Finding.NONE_BELOW);
      }
    }
    assertThat(found).isGreaterThan(SEEDS / 10);
  }
}
