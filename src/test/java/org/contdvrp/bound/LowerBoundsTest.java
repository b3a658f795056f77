package org.contdvrp.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
  private static final Settings UNLIMITED =
      Settings.builder().timeLimit(Double.POSITIVE_INFINITY).threads(1).diagnose(false).build();

  @Test
  void neverAboveTheOptimum() {
    assertThat(meanShare(200, 5)).isGreaterThan(0.85);
  }

  @Test
  void neverAboveTheOptimumWithFlexibleDepartures() {
    assertThat(meanShare(10, 3, Feature.FLEXIBLE_DEPARTURES)).isGreaterThan(0.85);
    for (int seed = 0; seed < 40; seed++) {
      share(firstDay(TinyInstances.random(seed, 4, Feature.FLEXIBLE_DEPARTURES)));
    }
  }

  @Test
  void neverAboveTheOptimumUnderEachRule() {
    for (Feature rule : EnumSet.complementOf(EnumSet.of(Feature.FLEXIBLE_DEPARTURES))) {
      assertThat(meanShare(15, 4, rule)).as(rule.name()).isGreaterThan(0.75);
    }
  }

  @Test
  void neverAboveTheOptimumUnderRulesTogether() {
    meanShare(8, 3, Feature.FLEXIBLE_DEPARTURES, Feature.TIME_WINDOWS, Feature.LOADING);
    meanShare(8, 3, Feature.FLEXIBLE_DEPARTURES, Feature.DURATION_LIMIT, Feature.LOADING);
    meanShare(
        30,
        4,
        Feature.SEVERAL_TRIPS,
        Feature.TIME_WINDOWS,
        Feature.LOADING,
        Feature.DURATION_LIMIT,
        Feature.FIXED_DRIVERS,
        Feature.COST_OBJECTIVE);
    meanShare(4, 2, Feature.FLEXIBLE_DEPARTURES, Feature.SEVERAL_TRIPS, Feature.TIME_WINDOWS);
  }

  /** With one day, consistency hides no excess, and the bound mostly meets the optimum. */
  @Test
  void mostlyMeetsTheOptimumOfOneDay() {
    int met = 0;
    int seeds = 100;
    for (int seed = 0; seed < seeds; seed++) {
      Instance week =
          seed % 2 == 0
              ? TinyInstances.random(seed, 6)
              : TinyInstances.random(seed, 6, Feature.TIME_WINDOWS);
      met += share(firstDay(week)) < 1 - 1e-5 ? 0 : 1;
    }
    assertThat(met).isGreaterThan(seeds * 8 / 10);
  }

  @Test
  void holdsWhereverItIsStopped() {
    Instance instance =
        ConTdvrp.read(Path.of("instances-small/gen-6-1.vrp"), Map.of("profile", "p3"));
    double optimum = BruteForce.optimum(instance);
    for (int polls = 0; polls < 100_000; polls = 3 * polls + 1) {
      AtomicInteger left = new AtomicInteger(polls);
      Result result =
          ConTdvrp.bound(
              instance,
              UNLIMITED.toBuilder().threads(2).cancelled(() -> left.decrementAndGet() < 0).build());
      assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(optimum);
    }
  }

  @Test
  void keepsTheInstantBoundsWhenLabelsRunOut() {
    Instance instance = ConTdvrp.read(Path.of("instances-small/gen-12-1.vrp"));
    Run run = new Run(instance, UNLIMITED);
    StoppedBy ending = unlimited(run).raise(LowerBounds.COVERAGE, 1);
    assertThat(ending).isEqualTo(StoppedBy.MEMORY_LIMIT);
    assertThat(run.lowerBound()).isPositive().isLessThanOrEqualTo(bound(instance));
  }

  @Test
  void aBoundThatMissesARuleIsZeroWithANote() {
    Instance flexible = TinyInstances.random(1, 3, Feature.FLEXIBLE_DEPARTURES);
    Coverage narrow = new Coverage("this", Set.of(), "it is 0");
    Run arcs = new Run(flexible, UNLIMITED);
    assertThat(ArcBound.of(arcs)).isPositive();
    assertThat(ArcBound.of(arcs, narrow)).isZero();
    Run days = new Run(flexible, UNLIMITED);
    Result result = days.result(unlimited(days).raise(narrow, LowerBounds.MOST_LABELS));
    assertThat(result.lowerBound()).isZero();
    assertThat(result.notes())
        .containsExactly("this does not cover flexible departures; it is 0")
        .isEqualTo(arcs.result(StoppedBy.COMPLETED).notes());
  }

  /** Two full loads on day 2 keep the customers apart on day 1, where one route would do. */
  @Test
  void countsTheDriversThatAnotherDayNeeds() {
    List<Visit> visits = List.of(new Visit(1, 1, 0), new Visit(2, 4, 0));
    List<Customer> customers =
        IntStream.range(0, 3)
            .mapToObj(id -> new Customer("c" + id, new Location(10, 0), visits))
            .toList();
    Instance instance =
        new Instance(
            "three", 2, new Location(0, 0), customers, Rules.builder().capacity(10).build());
    assertThat(bound(instance)).isCloseTo(80, within(1e-4));
  }

  @Test
  void allowsForThePlansThatUseTheTolerance() {
    List<Visit> visits = List.of(new Visit(1, 5 + 0.4e-6, 0));
    List<Customer> customers =
        IntStream.range(0, 2)
            .mapToObj(id -> new Customer("c" + id, new Location(10, 0), visits))
            .toList();
    Instance instance =
        new Instance(
            "brim",
            1,
            new Location(0, 0),
            customers,
            Rules.builder().capacity(10).shiftEnd(20 - 0.9e-6).build());
    assertThat(bound(instance)).isBetween(19.999, 20.0);
  }

  /** The short plan takes two vehicles, and one can do it. */
  @Test
  void theLeastDistanceDoesNotProveTheFewestVehicles() {
    List<Visit> visits = List.of(new Visit(1, 1, 0));
    Instance instance =
        new Instance(
            "apart",
            1,
            new Location(0, 0),
            List.of(
                new Customer("east", new Location(5, 0), visits),
                new Customer("west", new Location(-5, 0), visits)),
            Rules.builder().objective(Objective.VEHICLES_DISTANCE).build());
    Plan two =
        new Plan(List.of(new Route(1, 1, List.of("east")), new Route(1, 2, List.of("west"))));
    Plan one = new Plan(List.of(new Route(1, 1, List.of("east", "west"))));
    assertThat(ConTdvrp.bound(instance, UNLIMITED.toBuilder().initialPlan(two).build()).status())
        .isEqualTo(Result.Status.FEASIBLE);
    assertThat(ConTdvrp.bound(instance, UNLIMITED.toBuilder().initialPlan(one).build()).status())
        .isEqualTo(Result.Status.OPTIMAL);
  }

  @Test
  void neverAboveAPublishedPlan() throws IOException {
    List<String> lines = Files.readAllLines(Published.values("large.csv"));
    int travel = List.of(lines.get(0).split(",", -1)).indexOf("baseline_travel");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Instance instance =
          ConTdvrp.read(
              Published.benchmark("convrp-0.7/" + cells[1]),
              Map.of("profile", cells[2], "max-spread", cells[3]));
      double seconds = cells[0].equals("Ch-1") ? 1 : 0.05;
      assertThat(
              ConTdvrp.bound(instance, UNLIMITED.toBuilder().timeLimit(seconds).build())
                  .lowerBound())
          .as(line)
          .isPositive()
          .isLessThan(Double.parseDouble(cells[travel]));
    }
  }

  /** Checks the bound on seeded instances, and returns its mean share of the optimum. */
  private static double meanShare(int seeds, int customers, Feature... rules) {
    return IntStream.range(0, seeds)
        .mapToDouble(seed -> share(TinyInstances.random(seed, customers, rules)))
        .filter(Double::isFinite)
        .average()
        .orElseThrow();
  }

  private static Instance firstDay(Instance week) {
    return week.withCustomers(
        week.customers().stream()
            .map(
                customer ->
                    customer.withVisits(
                        customer.visits().stream().filter(visit -> visit.day() == 1).toList()))
            .toList());
  }

  private static double share(Instance instance) {
    double optimum = BruteForce.optimum(instance);
    double bound = bound(instance);

    assertThat(bound)
        .as("%s under %s", instance.name(), instance.rules())
        .isLessThanOrEqualTo(optimum);
    return Double.isFinite(optimum) ? bound / optimum : Double.NaN;
  }

  private static LowerBounds unlimited(Run run) {
    return new LowerBounds(new BoundDeadline(run, Double.POSITIVE_INFINITY, () -> false), 1, null);
  }

  private static double bound(Instance instance) {
    Run run = new Run(instance, UNLIMITED);
    LowerBounds.raise(run, Double.POSITIVE_INFINITY);
    return run.lowerBound();
  }
}
