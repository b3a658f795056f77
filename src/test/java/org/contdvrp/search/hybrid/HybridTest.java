package org.contdvrp.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HybridTest {
  private static Settings.Builder counted(long iterations) {
    return Settings.builder()
        .algorithm(Algorithm.HYBRID)
        .diagnose(false)
        .threads(1)
        .iterations(iterations)
        .timeLimit(Double.POSITIVE_INFINITY);
  }

  private static Instance generated(int customers) {
    Shape shape = Shape.LARGE;
    Instance instance =
        Generator.generate(
            new Recipe(
                shape,
                Recipe.Layout.UNIFORM,
                customers,
                5,
                0.7,
                shape.capacity(),
                200,
                30,
                5,
                1,
                Extras.NONE));
    return instance.withTraffic(Traffic.of(SpeedProfile.named("p3", 200)));
  }

  private static void assertFindsTheOptimum(
      int seeds, int customers, double tolerance, Feature... extensions) {
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = TinyInstances.random(seed, customers, extensions);
      double optimum = BruteForce.optimum(instance);
      Schedule found = ConTdvrp.solve(instance, counted(20_000).build()).schedule();
      if (Double.isInfinite(optimum)) {
        assertThat(found).as(instance.name()).isNull();
      } else {
        assertThat(found).as(instance.name()).isNotNull();
        assertThat(found.objective()).as(instance.name()).isCloseTo(optimum, within(tolerance));
      }
    }
  }

  @Test
  void findsTheOptimumOfTinyInstances() {
    assertFindsTheOptimum(30, 6, 1e-6);
  }

  @Test
  void findsItWithFlexibleDepartures() {
    assertFindsTheOptimum(20, 4, 1e-3, Feature.FLEXIBLE_DEPARTURES);
  }

  @Test
  void findsItWithFixedDriversByDistance() {
    assertFindsTheOptimum(20, 5, 1e-6, Feature.FIXED_DRIVERS, Feature.DISTANCE_OBJECTIVE);
  }

  @ParameterizedTest
  @CsvSource({
    "6, TIME_WINDOWS",
    "4, TIME_WINDOWS FLEXIBLE_DEPARTURES",
    "5, TIME_WINDOWS FLEET_OBJECTIVE",
    "5, SEVERAL_TRIPS LOADING DURATION_LIMIT",
    "3, TIME_WINDOWS FLEXIBLE_DEPARTURES DURATION_LIMIT",
    "4, TIME_WINDOWS SEVERAL_TRIPS LOADING DURATION_LIMIT",
    "6, COST_OBJECTIVE DURATION_LIMIT",
    "3, TIME_WINDOWS SEVERAL_TRIPS LOADING DURATION_LIMIT COST_OBJECTIVE FLEXIBLE_DEPARTURES FIXED_DRIVERS"
  })
  void findsItUnderMoreRules(int customers, String rules) {
    assertFindsTheOptimum(
        12,
        customers,
        1e-3,
        Stream.of(rules.split(" ")).map(Feature::valueOf).toArray(Feature[]::new));
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 700})
  void repeatsItselfAndImprovesOnItsFirstPlan(int customers) {
    Instance instance = generated(customers);
    Settings settings = counted(5000).threads(2).build();
    Schedule first = ConTdvrp.solve(instance, counted(0).build()).schedule();
    Schedule improved = ConTdvrp.solve(instance, settings).schedule();
    assertThat(ConTdvrp.solve(instance, settings).schedule()).isEqualTo(improved);
    assertThat(improved.objective()).isLessThan(0.95 * first.objective());
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 500})
  void keepsDriversAndTimesIntoTheNextPeriod(int customers) {
    Instance both = generated(customers);
    Instance before = both.keeping(customer -> !customer.id().endsWith("3"));
    Instance after = both.keeping(customer -> !customer.id().endsWith("17"));
    Plan earlier = ConTdvrp.solve(before, counted(3000).build()).schedule().plan();
    Result next =
        ConTdvrp.solve(
            after, counted(12_000).initialPlan(earlier).keepDrivers(true).keepTimes(true).build());
    int compared = 0;
    Set<String> moved = new TreeSet<>();
    for (TimedRoute route : next.schedule().routes()) {
      for (TimedStop stop : route.stops()) {
        for (Route old : earlier.routes()) {
          int position = old.stops().indexOf(stop.customer());
          if (position >= 0) {
            compared++;
            assertThat(route.driver()).isEqualTo(old.driver());
            if (Math.abs(stop.start() - old.starts().get(position)) > 30 + Rules.TOLERANCE) {
              moved.add(stop.customer());
            }
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(customers);
    // A customer who is gone pulls the later stops forward, and vehicles may not wait.
    assertThat(moved).hasSizeLessThanOrEqualTo(customers / 100);
    assertThat(next.notes().get(0))
        .contains(customers / 10 + " are new", "0 have another driver", moved.size() + " moved");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void doesAsWellWithAFreeFleetAsWithOneDriver(int seed) {
    Instance instance =
        ConTdvrp.read(
            Path.of("src/test/resources/cases/one-driver-is-best.csv"),
            Map.of("max-spread", "30min"));
    Schedule found = ConTdvrp.solve(instance, counted(20_000).seed(seed).build()).schedule();
    assertThat(found.objective()).isLessThan(156.905);
  }

  @Test
  void namesWhoCouldNotBeKept() {
    List<Customer> customers =
        Stream.of("a", "b", "c")
            .map(
                id ->
                    new Customer(
                        id,
                        new Location(id.charAt(0), 0),
                        List.of(new Visit(1, id.equals("b") ? 9 : 2, 0))))
            .toList();
    Instance grown =
        new Instance(
            "grown", 1, new Location(0, 0), customers, Rules.builder().capacity(10).build());
    Plan earlier = new Plan(List.of(new Route(1, 7, List.of("a", "gone", "b", "c"))));
    Result next =
        ConTdvrp.solve(grown, counted(2000).initialPlan(earlier).keepDrivers(true).build());
    assertThat(next.notes()).contains("could not keep the driver of customer b");
    assertThat(next.notes().get(0)).contains("3 customers return", "1 is gone");
  }
}
