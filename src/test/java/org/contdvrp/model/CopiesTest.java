package org.contdvrp.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.WordUtils;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.junit.jupiter.api.Test;

/** Old constructors stay, so a copy that drops a new component would still compile. */
class CopiesTest {
  private static final Location ORIGIN = new Location(0, 0);
  private static final Visit BARE_VISIT = new Visit(1, 0, 0);
  private static final Customer BARE_CUSTOMER = new Customer("x", ORIGIN, List.of(BARE_VISIT));
  private static final Rules BARE_RULES = Rules.builder().build();
  private static final Settings BARE_SETTINGS = Settings.builder().build();
  private static final Route BARE_ROUTE = new Route(1, 1, List.of());
  private static final Instance BARE_INSTANCE =
      new Instance(
          "", 1, ORIGIN, List.of(BARE_CUSTOMER, new Customer("y", ORIGIN, List.of())), BARE_RULES);

  private static final Visit VISIT = new Visit(2, 3, 4, new TimeWindow(5, 6));
  private static final Customer ANN =
      new Customer("a", "Ann", new Location(1, 2), List.of(VISIT), 2, 7.0);
  private static final Customer BEN =
      new Customer("b", "Ben", new Location(3, 4), List.of(VISIT), 3, 8.0);
  private static final Route ROUTE = new Route(2, 3, 4, 5.0, List.of("a"), List.of(7.0));
  private static final Plan PLAN = new Plan(List.of(ROUTE), List.of("b"));
  private static final Matrix ROADS = Matrix.of(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}});
  private static final Rules RULES =
      Rules.builder()
          .capacity(100)
          .shiftEnd(900)
          .maxSpread(30)
          .vehicles(4)
          .departures(Departures.FLEXIBLE)
          .horizon(800)
          .objective(Objective.COST)
          .maxTrips(2)
          .loadingShare(0.25)
          .maxTripDuration(500)
          .maxDuration(600)
          .vehicleCost(9)
          .distanceCost(3)
          .build();
  private static final Settings SETTINGS =
      Settings.builder()
          .timeLimit(3)
          .iterations(4)
          .seed(5)
          .threads(BARE_SETTINGS.threads() == 1 ? 2 : 1)
          .algorithm(Algorithm.TALNS)
          .initialPlan(PLAN)
          .keepDrivers(true)
          .keepTimes(true)
          .formulation(Formulation.PAPER)
          .solver(Solver.SCIP)
          .warmStart(false)
          .diagnose(false)
          .onProgress(progress -> {})
          .cancelled(() -> true)
          .build();
  private static final Instance INSTANCE =
      new Instance(
          "week",
          2,
          new Location(5, 5),
          List.of(ANN, BEN),
          RULES,
          new Distances.Explicit(ROADS, true),
          new Traffic.RoadTimes(List.of(0.0), List.of(ROADS)),
          new Labels(LocalTime.NOON, List.of("Mon", "Tue"), List.of("Cy")));

  /** For each type, a value with every component set, and one with every default. */
  private static final Map<Class<?>, List<Object>> SAMPLES =
      Map.of(
          Visit.class, List.of(VISIT, BARE_VISIT),
          Customer.class, List.of(ANN, BARE_CUSTOMER),
          Instance.class, List.of(INSTANCE, BARE_INSTANCE),
          Rules.class, List.of(RULES, BARE_RULES),
          Settings.class, List.of(SETTINGS, BARE_SETTINGS),
          Route.class, List.of(ROUTE, BARE_ROUTE),
          Plan.class, List.of(PLAN, new Plan(List.of())));

  @Test
  void theSamplesSetEveryComponent() {
    SAMPLES.values().forEach(pair -> Components.requireAllSet(pair.get(0), pair.get(1)));
  }

  @Test
  void aWithMethodChangesItsComponentAlone() throws ReflectiveOperationException {
    for (Method with : modelMethods("with[A-Z].*")) {
      List<Object> pair = SAMPLES.get(with.getDeclaringClass());
      String name = WordUtils.uncapitalize(with.getName().substring("with".length()));
      Map<String, Object> expected = Components.of(pair.get(0));
      expected.put(name, Components.of(pair.get(1)).get(name));
      assertThat(Components.of(with.invoke(pair.get(0), expected.get(name))))
          .as("%s", with)
          .isEqualTo(expected);
    }
  }

  @Test
  void aBuilderStartsFromEveryComponent() throws ReflectiveOperationException {
    for (Method toBuilder : modelMethods("toBuilder")) {
      Object sample = SAMPLES.get(toBuilder.getDeclaringClass()).get(0);
      Object copy = toBuilder.getReturnType().getMethod("build").invoke(toBuilder.invoke(sample));
      assertThat(Components.differing(copy, sample)).as("dropped by %s", toBuilder).isEmpty();
    }
  }

  @Test
  void keepingChangesOnlyWhatIsListedByCustomer() {
    Instance kept = INSTANCE.keeping(BEN::equals);
    Matrix roads = Matrix.of(new double[][] {{0, 2}, {5, 0}});
    assertThat(Components.differing(kept, INSTANCE))
        .containsExactlyInAnyOrder("customers", "distances", "traffic");
    assertThat(kept.customers()).containsExactly(BEN);
    assertThat(kept.distances()).isEqualTo(new Distances.Explicit(roads, true));
    assertThat(kept.traffic()).isEqualTo(new Traffic.RoadTimes(List.of(0.0), List.of(roads)));

    List<List<SpeedProfile>> profiles =
        List.of(List.of(SpeedProfile.CONSTANT, SpeedProfile.named("p1", 100)));
    Matrix classes = Matrix.of(new double[][] {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}});
    assertThat(
            INSTANCE
                .withTraffic(new Traffic.Speeds(profiles, classes))
                .keeping(BEN::equals)
                .traffic())
        .isEqualTo(new Traffic.Speeds(profiles, Matrix.of(new double[][] {{0, 1}, {0, 0}})));
  }

  @Test
  void aScheduleGivesBackItsWholePlan() {
    TimedRoute timed =
        new TimedRoute(2, 3, 4, 1, 5, 9, 10, 11, 12, List.of(new TimedStop("a", 6, 7, 8)));
    Schedule schedule = new Schedule(List.of(timed), List.of("b"), 1, 2, 3, 4, 5, 6, 7, List.of());
    assertThat(schedule.plan()).isEqualTo(PLAN);
  }

  @Test
  void theGeneratorKeepsTheRulesThatARecipeDoesNotSet() {
    assertThat(Components.differing(generated(new Extras(50, 5, RULES)).rules(), RULES))
        .containsExactlyInAnyOrder("capacity", "shiftEnd", "horizon", "maxSpread");
  }

  @Test
  void theGeneratorsExtrasLeaveTheRestOfACustomer() {
    Customer plain = generated(Extras.NONE).customers().get(0);
    Customer rich = generated(new Extras(50, 5, RULES)).customers().get(0);
    // A component that the generator never draws is named here, as no copy of its can lose it.
    Components.requireAllSet(rich, BARE_CUSTOMER, "name", "driver");
    Components.requireAllSet(rich.visits().get(1), BARE_VISIT);
    assertThat(Components.differing(rich, plain))
        .containsExactlyInAnyOrder("visits", "carrierPrice");
    assertThat(Components.differing(rich.visits().get(1), plain.visits().get(1)))
        .containsExactly("window");
  }

  private static Instance generated(Extras extras) {
    return Generator.generate(
        new Recipe(Shape.LARGE, Recipe.Layout.UNIFORM, 1, 2, 1, 200, 1000, 40, 5, 1, extras));
  }

  /** Finds methods by name in the whole package, so that a new one is tested unasked. */
  private static List<Method> modelMethods(String pattern) throws ClassNotFoundException {
    List<Method> methods = new ArrayList<>();
    for (String file :
        new File("src/main/java/org/contdvrp/model")
            .list((folder, name) -> name.matches("\\w+\\.java"))) {
      for (Method method :
          Class.forName("org.contdvrp.model." + file.replace(".java", "")).getMethods()) {
        if (method.getName().matches(pattern)) {
          assertThat(SAMPLES)
              .as("add a sample for %s", method)
              .containsKey(method.getDeclaringClass());
          methods.add(method);
        }
      }
    }
    assertThat(methods).isNotEmpty();
    return methods;
  }
}
