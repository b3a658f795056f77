package org.contdvrp.search.template;

import static org.assertj.core.api.Assertions.assertThat;

import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlexibleSearchTest {
  private static Instance generated(int customers) {
    Shape shape = Shape.LARGE;
    return Generator.generate(
        new Recipe(
            shape,
            Recipe.Layout.UNIFORM,
            customers,
            5,
            0.7,
            shape.capacity(),
            200,
            12,
            5,
            1,
            Extras.NONE));
  }

  private static double solve(Instance instance, Departures departures, Algorithm algorithm) {
    Settings settings =
        Settings.builder()
            .algorithm(algorithm)
            .threads(1)
            .diagnose(false)
            .iterations(150)
            .timeLimit(Double.POSITIVE_INFINITY)
            .build();
    Rules rules = instance.rules().toBuilder().departures(departures).build();
    Schedule schedule = ConTdvrp.solve(instance.withRules(rules), settings).schedule();
    return schedule == null ? Double.POSITIVE_INFINITY : schedule.objective();
  }

  @ParameterizedTest
  @EnumSource(names = {"THLNS", "TALNS"})
  void mostlyReachesAndAtTimesBeatsTheFixedOptimum(Algorithm algorithm) {
    int beaten = 0;
    int missed = 0;
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = TinyInstances.random(seed, 5);
      double flexible = solve(instance, Departures.FLEXIBLE, algorithm);
      double fixedOptimum = BruteForce.optimum(instance);
      beaten += flexible < fixedOptimum - 1e-6 ? 1 : 0;
      missed += flexible > fixedOptimum + 1e-6 ? 1 : 0;
    }
    assertThat(beaten).isGreaterThanOrEqualTo(3);
    assertThat(missed).isLessThanOrEqualTo(algorithm == Algorithm.THLNS ? 1 : 8);
  }

  @ParameterizedTest
  @CsvSource({"20, true", "21, false"})
  void keepsThePlanOfARunWithFixedDeparturesOnASmallInstance(int customers, boolean kept) {
    Instance fixed = generated(customers);
    Rules rules = fixed.rules().toBuilder().departures(Departures.FLEXIBLE).build();
    Run run = new Run(fixed.withRules(rules), Settings.builder().build());
    TemplateSearch.run(
        "a search that finds only fixed plans",
        run,
        Budget.of(run.settings()),
        (inner, budget) -> {
          if (!inner.problem().flexible()) {
            inner.offer(
                QuickStart.build(new TemplateData(inner.problem()), () -> false)
                    .orElseThrow()
                    .toPlan());
          }
        });
    assertThat(run.best() != null).isEqualTo(kept);
  }

  @ParameterizedTest
  @CsvSource({"THLNS, constant", "THLNS, p3", "TALNS, constant", "TALNS, p3"})
  void paysUnderATightSpread(Algorithm algorithm, String profile) {
    Instance instance = generated(24).withTraffic(Traffic.of(SpeedProfile.named(profile, 200)));
    double flexible = solve(instance, Departures.FLEXIBLE, algorithm);
    double fixed = solve(instance, Departures.FIXED, algorithm);
    assertThat(flexible).isLessThan(0.97 * fixed);
  }
}
