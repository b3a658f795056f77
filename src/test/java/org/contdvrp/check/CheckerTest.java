package org.contdvrp.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Violation;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private static final Customer A =
      new Customer("a", new Location(3, 0), List.of(new Visit(1, 2, 1), new Visit(2, 2, 1)));
  private static final Customer B =
      new Customer("b", new Location(3, 4), List.of(new Visit(1, 3, 2)));
  private static final Route DAY_1 = new Route(1, 1, List.of("b", "a"));
  private static final Route DAY_2 = new Route(2, 1, List.of("a"));

  private static Instance instance(Rules.Builder rules, Customer... customers) {
    return new Instance("t", 2, new Location(0, 0), List.of(customers), rules.build());
  }

  private static Schedule check(Rules.Builder rules, Route... routes) {
    return ConTdvrp.check(instance(rules, A, B), new Plan(List.of(routes)));
  }

  private static void assertOnly(
      Schedule schedule, Rule rule, String customer, Integer day, double amount) {
    assertThat(schedule.violations()).hasSize(1);
    Violation violation = schedule.violations().get(0);
    assertThat(violation)
        .extracting(Violation::rule, Violation::customer, Violation::day)
        .containsExactly(rule, customer, day);
    assertThat(violation.amount()).isCloseTo(amount, within(1e-9));
  }

  @Test
  void timesAPlanAtTheEdgeOfEveryLimit() {
    Schedule schedule =
        check(Rules.builder().capacity(5).shiftEnd(15).maxSpread(8).vehicles(1), DAY_1, DAY_2);
    assertThat(schedule.violations()).isEmpty();
    assertThat(schedule)
        .extracting(Schedule::travelTime, Schedule::totalTime, Schedule::maxSpread)
        .containsExactly(18.0, 22.0, 8.0);
  }

  @Test
  void measuresEachExceededLimit() {
    assertOnly(check(Rules.builder().capacity(4.5), DAY_1, DAY_2), Rule.CAPACITY, null, 1, 0.5);
    assertOnly(check(Rules.builder().shiftEnd(13), DAY_1, DAY_2), Rule.SHIFT_END, null, 1, 2);
    assertOnly(check(Rules.builder().maxSpread(5), DAY_1, DAY_2), Rule.SPREAD, "a", 1, 3);
    assertOnly(check(Rules.builder().maxDuration(14), DAY_1, DAY_2), Rule.DURATION, null, 1, 1);
    assertOnly(
        check(Rules.builder().maxTripDuration(15).loadingShare(0.5), DAY_1, DAY_2),
        Rule.TRIP_DURATION,
        null,
        1,
        1.5);
  }

  @Test
  void findsMissingExtraAndUnknownVisits() {
    assertOnly(check(Rules.builder(), DAY_1), Rule.MISSING_VISIT, "a", 2, 1);
    assertOnly(
        check(Rules.builder(), DAY_1, new Route(2, 1, List.of("a", "b"))),
        Rule.EXTRA_VISIT,
        "b",
        2,
        1);
    assertOnly(
        check(Rules.builder(), DAY_1, new Route(2, 1, List.of("a", "a"))),
        Rule.EXTRA_VISIT,
        "a",
        2,
        1);
    assertOnly(
        check(Rules.builder(), DAY_1, new Route(2, 1, List.of("a", "z"))),
        Rule.UNKNOWN_CUSTOMER,
        "z",
        2,
        1);
    assertOnly(
        check(Rules.builder(), DAY_1, DAY_2, new Route(3, 1, List.of("a"))),
        Rule.UNKNOWN_DAY,
        null,
        3,
        1);
  }

  @Test
  void holdsDriversToTheirRules() {
    Route onlyA = new Route(1, 1, List.of("a"));
    assertOnly(
        check(Rules.builder(), DAY_1, new Route(2, 2, List.of("a"))), Rule.ONE_DRIVER, "a", 2, 1);
    assertOnly(
        check(Rules.builder(), onlyA, new Route(1, 1, List.of("b")), DAY_2),
        Rule.TRIPS,
        null,
        1,
        1);
    assertOnly(
        check(Rules.builder().vehicles(1), onlyA, new Route(1, 2, List.of("b")), DAY_2),
        Rule.FLEET,
        null,
        null,
        1);
    assertOnly(
        ConTdvrp.check(
            instance(Rules.builder(), A, B.withDriver(2)), new Plan(List.of(DAY_1, DAY_2))),
        Rule.FIXED_DRIVER,
        "b",
        1,
        1);
  }

  @Test
  void allowsALateStartOnlyWithFlexibleDepartures() {
    Route late = new Route(2, 1, 1, 6.0, List.of("a"));
    assertOnly(check(Rules.builder(), DAY_1, late), Rule.DEPARTURE, null, 2, 6);
    assertThat(
            check(Rules.builder().departures(Departures.FLEXIBLE).maxSpread(2), DAY_1, late)
                .violations())
        .isEmpty();
    assertOnly(
        check(Rules.builder().departures(Departures.FLEXIBLE).horizon(5), DAY_1, late),
        Rule.DEPARTURE,
        null,
        2,
        1);
  }

  @Test
  void waitsForAWindowAndReportsALateStart() {
    Customer windows =
        A.withVisits(
            List.of(
                new Visit(1, 2, 1, new TimeWindow(0, 10)),
                new Visit(2, 2, 1, new TimeWindow(7, 9))));
    Schedule schedule =
        ConTdvrp.check(instance(Rules.builder(), windows, B), new Plan(List.of(DAY_1, DAY_2)));
    assertOnly(schedule, Rule.TIME_WINDOW, "a", 1, 1);
    assertThat(schedule.totalTime()).isEqualTo(26);
  }

  @Test
  void pricesTheCarrierByVisitAndVehiclesByDay() {
    Rules.Builder rules = Rules.builder().objective(Objective.COST).vehicleCost(7).distanceCost(2);
    Plan plan = new Plan(List.of(new Route(1, 1, List.of("b"))), List.of("a"));
    assertThat(ConTdvrp.check(instance(rules, A.withCarrierPrice(4.0), B), plan).objective())
        .isEqualTo(7 + 20 + 8);
    assertOnly(ConTdvrp.check(instance(rules, A, B), plan), Rule.CARRIER, "a", null, 1);
  }

  @Test
  void anObstacleIsReportedOnlyWhereBruteForceFindsNoPlan() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      Instance loose = TinyInstances.random(seed, 4, Feature.TIME_WINDOWS);
      Instance instance = loose.withRules(loose.rules().toBuilder().shiftEnd(24).build());
      if (!InfeasibilityChecks.find(new Problem(instance)).isEmpty()) {
        found++;
        assertThat(BruteForce.optimum(instance)).as(instance.name()).isInfinite();
      }
    }
    assertThat(found).isBetween(10, 140);
  }
}
