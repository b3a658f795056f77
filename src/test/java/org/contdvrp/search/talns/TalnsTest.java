package org.contdvrp.search.talns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.TinyInstances;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.contdvrp.problem.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TalnsTest {
  private static Settings.Builder counted(long iterations) {
    return Settings.builder()
        .algorithm(Algorithm.TALNS)
        .threads(1)
        .diagnose(false)
        .iterations(iterations)
        .timeLimit(Double.POSITIVE_INFINITY);
  }

  static Instance generated(int customers, int days, double maxSpread) {
    Shape shape = Shape.LARGE;
    return Generator.generate(
            new Recipe(
                shape,
                Recipe.Layout.UNIFORM,
                customers,
                days,
                0.6,
                shape.capacity(),
                200,
                maxSpread,
                5,
                1,
                Extras.NONE))
        .withTraffic(Traffic.of(SpeedProfile.named("p3", 200)));
  }

  @Test
  void comesCloseToTheOptimumOfTinyInstances() {
    int solvable = 0;
    int solved = 0;
    int optimal = 0;
    double gaps = 0;
    for (int seed = 0; seed < 40; seed++) {
      Instance instance =
          seed % 4 == 0
              ? TinyInstances.random(seed, 6, Feature.DISTANCE_OBJECTIVE)
              : TinyInstances.random(seed, 6);
      double optimum = BruteForce.optimum(instance);
      Schedule found = ConTdvrp.solve(instance, counted(400).build()).schedule();
      solvable += Double.isFinite(optimum) ? 1 : 0;
      if (found != null) {
        assertThat(found.objective()).as(instance.name()).isGreaterThan(optimum - 1e-6);
        solved++;
        optimal += found.objective() < optimum + 1e-6 ? 1 : 0;
        gaps += found.objective() / optimum - 1;
      }
    }
    assertThat((double) solved).isGreaterThan(0.9 * solvable);
    assertThat(optimal).isGreaterThan(solved / 2);
    assertThat(gaps / solved).isLessThan(0.05);
  }

  @Test
  void repeatsItselfAndImprovesOnItsFirstPlan() {
    Instance instance = generated(40, 5, 50);
    Settings settings = counted(400).threads(2).build();
    Schedule first = ConTdvrp.solve(instance, counted(0).build()).schedule();
    Result improved = ConTdvrp.solve(instance, settings);
    assertThat(ConTdvrp.solve(instance, settings).schedule()).isEqualTo(improved.schedule());
    assertThat(improved.iterations()).isEqualTo(800);
    assertThat(improved.schedule().objective()).isLessThan(0.95 * first.objective());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, 1000})
  void hasAPlanAtOnceWithAnUnlimitedFleet(double maxSpread) {
    Result result = ConTdvrp.solve(generated(60, 5, maxSpread), counted(0).build());
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.schedule().vehicles()).as("some customers share a driver").isLessThan(60);
  }

  @Test
  void saysWhenThereIsNoTemplate() {
    Result result = ConTdvrp.solve(generated(300, 1, 10), counted(2).build());
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.notes()).singleElement().asString().contains("no template");
  }

  @Test
  void declinesTimeWindows() {
    Instance instance = TinyInstances.random(1, 6, Feature.TIME_WINDOWS);
    assertThatThrownBy(() -> ConTdvrp.solve(instance, counted(1).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("TALNS does not cover time windows");
  }

  /** The paper's mean of ten runs, with the 1% by which such runs vary. */
  @Test
  void matchesThePaperOnItsSixthInstance() {
    Instance read = ConTdvrp.read(Published.benchmark("convrp-0.7/Christofides_6_5_0.7.vrp"));
    Instance instance = read.withRules(read.rules().toBuilder().maxSpread(63.47).build());
    assertThat(ConTdvrp.solve(instance, counted(2000).build()).schedule().totalTime())
        .isLessThan(1.01 * 4051.50);
  }
}
