package org.contdvrp.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a plan plainly exists, a search has one before its first iteration. */
class PlainPlanTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static Settings.Builder counted(long iterations) {
    return Settings.builder()
        .diagnose(false)
        .threads(1)
        .iterations(iterations)
        .timeLimit(Double.POSITIVE_INFINITY);
  }

  private static Schedule solve(Instance instance, Settings.Builder settings) {
    Schedule schedule = ConTdvrp.solve(instance, settings.build()).schedule();
    assertThat(schedule).isNotNull();
    return schedule;
  }

  private Customer customer(int id, double radius, Visit... visits) {
    return new Customer(
        "c" + id,
        new Location(random.nextDouble(-radius, radius), random.nextDouble(-radius, radius)),
        List.of(visits));
  }

  private static Instance instance(
      int size, int days, Rules.Builder rules, IntFunction<Customer> customer) {
    return new Instance(
        "plain",
        days,
        new Location(0, 0),
        IntStream.range(0, size).mapToObj(customer).toList(),
        rules.build());
  }

  @ParameterizedTest
  @CsvSource({"60, 3, 0", "60, 3, 12", "1200, 30, 0", "1200, 1, 0", "1200, 30, 130", "2500, 2, 8"})
  void sendsToTheCarrierWhomTheFleetCannotServe(int size, int vehicles, int needed) {
    Instance instance =
        instance(
            size,
            1,
            Rules.builder().objective(Objective.COST).vehicles(vehicles).capacity(5),
            id ->
                customer(id, id < needed ? 3 : 25, new Visit(1, 1, 5))
                    .withCarrierPrice(id < needed ? null : 400.0));
    assertThat(solve(instance, counted(0)).outsourced()).hasSize(size - 5 * vehicles);
  }

  @ParameterizedTest
  @CsvSource({
    "1, TRAVEL, 5000",
    "2, VEHICLES_DISTANCE, 5000",
    "3, DISTANCE, 450",
    "49, TRAVEL, 25"
  })
  void fitsALargeInstanceIntoAFleetWithRoomForIt(int vehicles, Objective objective, int capacity) {
    Instance instance =
        instance(
            1200,
            1,
            Rules.builder().objective(objective).vehicles(vehicles).capacity(capacity),
            id -> customer(id, 25, new Visit(1, 1, 5)));
    assertThat(solve(instance, counted(0)).vehicles()).isLessThanOrEqualTo(vehicles);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void givesEverybodyToTheOnlyDriver(Algorithm algorithm) {
    Instance instance =
        instance(
            80,
            2,
            Rules.builder().vehicles(1).maxSpread(1),
            id -> customer(id, 25, new Visit(1, 1, 5), new Visit(2, 1, 5)));
    assertThat(solve(instance, counted(0).algorithm(algorithm)).vehicles()).isEqualTo(1);
  }

  @Test
  void keepsRoomForCustomersWithAFixedDriver() {
    Instance instance =
        instance(
            200,
            1,
            Rules.builder().vehicles(20).capacity(10),
            id ->
                customer(id, id < 100 ? 2 : 25, new Visit(1, 1, 5))
                    .withDriver(id < 100 ? 1 + id % 20 : null));
    assertThat(solve(instance, counted(0)).vehicles()).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 1e8, 1e9, 1e12})
  void servesAsManyAsItCanAtAnyPrice(double price) {
    Instance instance =
        instance(
            7,
            1,
            Rules.builder().objective(Objective.COST).vehicles(1).shiftEnd(70),
            id -> customer(id, 18, new Visit(1, 1, 3)).withCarrierPrice(price));
    assertThat(solve(instance, counted(0)).outsourced()).isNotEmpty();
    assertThat(solve(instance, counted(5000)).objective())
        .isCloseTo(BruteForce.optimum(instance), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9, 1e12})
  void usesAsFewVehiclesAsItCanAtAnyPrice(double price) {
    Instance instance =
        instance(
            7,
            1,
            Rules.builder().objective(Objective.COST).vehicleCost(price).shiftEnd(70),
            id -> customer(id, 18, new Visit(1, 1, 3)));
    assertThat(solve(instance, counted(0)).vehicles()).isGreaterThan(1);
    assertThat(solve(instance, counted(5000)).objective())
        .isCloseTo(BruteForce.optimum(instance), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 0", "1e10, 0", "1000, 1.8e9"})
  void takesAnyUnitAndAnyOriginOfTime(double radius, double opens) {
    TimeWindow window = opens > 0 ? new TimeWindow(opens, opens + 3600) : TimeWindow.ALWAYS;
    Instance instance =
        instance(
            6,
            1,
            Rules.builder().objective(Objective.DISTANCE).capacity(4),
            id -> customer(id, radius, new Visit(1, 1, 0, window)));
    double optimum = BruteForce.optimum(instance);
    assertThat(solve(instance, counted(0)).objective()).isGreaterThan(0.999 * optimum);
    assertThat(solve(instance, counted(3000)).objective())
        .isCloseTo(optimum, within(1e-9 * optimum));
  }

  @Test
  void neverLosesAnInitialPlanThatWorks() {
    // Each trip must leave at its own time, so that it waits for no window.
    List<Route> trips = new ArrayList<>();
    List<Customer> customers = new ArrayList<>();
    for (int trip = 1; trip <= 6; trip++) {
      List<String> stops = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        double start = 100 * trip + 1 + 2 * k;
        stops.add(trip + "-" + k);
        customers.add(
            new Customer(
                trip + "-" + k,
                new Location(1, 0),
                List.of(new Visit(1, 1, 2, new TimeWindow(start, start)))));
      }
      trips.add(new Route(1, 1, trip, 100.0 * trip, stops));
    }
    Rules rules =
        Rules.builder()
            .vehicles(1)
            .maxTrips(6)
            .maxTripDuration(8)
            .shiftEnd(700)
            .departures(Departures.FLEXIBLE)
            .build();
    Instance instance = new Instance("trips", 1, new Location(0, 0), customers, rules);
    assertThat(solve(instance, counted(0).initialPlan(new Plan(trips))).objective()).isEqualTo(12);
  }
}
