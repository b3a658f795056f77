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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlexibleSearchTest {
  private static double solve(Instance instance, Departures departures, Algorithm algorithm) {
    Settings settings =
        Settings.builder()
            .algorithm(algorithm)
            .threads(1)
            .iterations(150)
            .timeLimit(Double.POSITIVE_INFINITY)
            .build();
    Rules rules = instance.rules().toBuilder().departures(departures).build();
    Schedule schedule = ConTdvrp.solve(instance.withRules(rules), settings).schedule();
    return schedule == null ? Double.POSITIVE_INFINITY : schedule.objective();
  }

  @ParameterizedTest
  @EnumSource(names = {"THLNS", "TALNS"})
  void isNeverWorseThanFixedAndAtTimesBeatsTheFixedOptimum(Algorithm algorithm) {
    int beaten = 0;
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = TinyInstances.random(seed, 5);
      double flexible = solve(instance, Departures.FLEXIBLE, algorithm);
      assertThat(flexible)
          .as(instance.name())
          .isLessThanOrEqualTo(solve(instance, Departures.FIXED, algorithm));
      beaten += flexible < BruteForce.optimum(instance) - 1e-6 ? 1 : 0;
    }
    assertThat(beaten).isGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"THLNS, constant", "THLNS, p3", "TALNS, constant", "TALNS, p3"})
  void paysUnderATightSpread(Algorithm algorithm, String profile) {
    Shape shape = Shape.LARGE;
    Instance instance =
        Generator.generate(
                new Recipe(
                    shape,
                    Recipe.Layout.UNIFORM,
                    24,
                    5,
                    0.7,
                    shape.capacity(),
                    200,
                    12,
                    5,
                    1,
                    Extras.NONE))
            .withTraffic(Traffic.of(SpeedProfile.named(profile, 200)));
    double flexible = solve(instance, Departures.FLEXIBLE, algorithm);
    double fixed = solve(instance, Departures.FIXED, algorithm);
    assertThat(flexible).isLessThan(0.97 * fixed);
  }
}
