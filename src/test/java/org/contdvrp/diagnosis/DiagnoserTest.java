package org.contdvrp.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.diagnosis.clash.Clashes;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

/** Hides a clash of each kind among many customers who have no part in it. */
class DiagnoserTest {
  private static final int BYSTANDERS = 300;

  private static Rules.Builder rules() {
    return Rules.builder().departures(Departures.FLEXIBLE).shiftEnd(600);
  }

  private static Customer customer(String id, double x, Visit... visits) {
    return new Customer(id, new Location(x, 0), List.of(visits));
  }

  private static Visit visit(int day, double service, double opens, double closes) {
    return new Visit(day, 1, service, new TimeWindow(opens, closes));
  }

  private static Instance hidden(Rules.Builder rules, Customer... culprits) {
    SplittableRandom random = new SplittableRandom(1);
    List<Customer> customers = new ArrayList<>();
    for (int id = 1; id <= BYSTANDERS; id++) {
      Location place = new Location(random.nextDouble(-5, 5), random.nextDouble(-5, 5));
      customers.add(new Customer("n" + id, place, List.of(new Visit(1 + id % 3, 0, 1))));
    }
    customers.addAll(BYSTANDERS / 2, List.of(culprits));
    return new Instance("hidden", 3, new Location(0, 0), customers, rules.build());
  }

  private static Clash assertClash(Instance instance, List<String> customers, Rule... rules) {
    Clashes clashes = new Clashes(new Problem(instance));
    clashes.search(new Effort(20_000_000, Double.POSITIVE_INFINITY, () -> false));
    assertThat(clashes.list()).hasSize(1);
    Clash clash = clashes.list().get(0);
    assertThat(clash.proved()).isTrue();
    assertThat(clash.customers()).containsExactlyInAnyOrderElementsOf(customers);
    assertThat(clash.rules()).containsExactlyInAnyOrder(rules);
    return clash;
  }

  @Test
  void windowsFurtherApartThanTheSpread() {
    Customer both =
        customer("a", 5, visit(1, 5, 60, 70), visit(2, 5, 0, 500), visit(3, 5, 200, 210));
    Clash clash =
        assertClash(
            hidden(rules().maxSpread(30), both), List.of("a"), Rule.SPREAD, Rule.TIME_WINDOW);
    assertThat(clash.days()).containsExactly(1, 3);
    assertThat(clash.message()).contains("130 apart", "the spread is 30");
  }

  @Test
  void moreVisitsAtOnceThanDrivers() {
    List<String> ids = IntStream.range(0, 21).mapToObj(k -> "c" + k).toList();
    Customer[] rush =
        ids.stream().map(id -> customer(id, 5, visit(2, 60, 60, 75))).toArray(Customer[]::new);
    assertClash(hidden(rules().vehicles(20), rush), ids, Rule.FLEET, Rule.TIME_WINDOW);
  }

  @Test
  void threeOfWhomAnyTwoFitTheirDriver() {
    Customer[] three =
        IntStream.range(0, 3)
            .mapToObj(k -> customer("c" + k, k, visit(1, 40, 60, 120)).withDriver(2))
            .toArray(Customer[]::new);
    assertClash(
        hidden(rules(), three), List.of("c0", "c1", "c2"), Rule.FIXED_DRIVER, Rule.TIME_WINDOW);
  }

  @Test
  void eachDayFitsButNotWithOneDriverEach() {
    Visit[] at =
        IntStream.rangeClosed(1, 3).mapToObj(day -> visit(day, 30, 60, 70)).toArray(Visit[]::new);
    Instance instance =
        hidden(
            rules().vehicles(2),
            customer("a", 1, at[0], at[1]),
            customer("b", 2, at[1], at[2]),
            customer("c", 3, at[0], at[2]));
    assertClash(instance, List.of("a", "b", "c"), Rule.FLEET, Rule.ONE_DRIVER, Rule.TIME_WINDOW);
  }

  @Test
  void loadsThatAddUpButDoNotPack() {
    Customer[] heavy =
        IntStream.range(0, 5)
            .mapToObj(k -> customer("c" + k, k, new Visit(1, 6, 0)))
            .toArray(Customer[]::new);
    assertClash(
        hidden(rules().capacity(10).vehicles(2).maxTrips(2), heavy),
        List.of("c0", "c1", "c2", "c3", "c4"),
        Rule.CAPACITY,
        Rule.FLEET,
        Rule.TRIPS);
  }

  @Test
  void aTripThatIsTooLongWithItsLoading() {
    Instance instance =
        hidden(
            rules().maxTripDuration(100).loadingShare(0.5), customer("a", 10, new Visit(1, 1, 60)));
    assertClash(instance, List.of("a"), Rule.TRIP_DURATION);
  }

  private static Instance withRoads(Instance instance, Roads roads) {
    int sites = instance.customers().size() + 1;
    double[][] rows = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        rows[from][to] = roads.length(id(instance, from), id(instance, to));
      }
    }
    return instance.withDistances(new Distances.Explicit(Matrix.of(rows), false));
  }

  private interface Roads {
    double length(String from, String to);
  }

  private static String id(Instance instance, int site) {
    return site == 0 ? "depot" : instance.customers().get(site - 1).id();
  }

  @Test
  void twoBehindOneGate() {
    Visit once = new Visit(1, 1, 1);
    Instance instance =
        withRoads(
            hidden(
                rules(), customer("gate", 1, once), customer("a", 2, once), customer("b", 3, once)),
            (from, to) -> to.length() == 1 && !from.equals("gate") ? Double.POSITIVE_INFINITY : 1);
    assertThat(assertClash(instance, List.of("a", "b"), Rule.NO_ROAD).message())
        .contains("come from customer gate");
  }

  @Test
  void aPairThatAThirdCustomerJoinsUpIsNoClash() {
    Instance instance =
        withRoads(
            hidden(
                rules(),
                customer("a", 1, visit(1, 5, 60, 70)).withDriver(1),
                customer("b", 2, visit(1, 5, 60, 70)).withDriver(1)),
            (from, to) -> from.length() == 1 && to.length() == 1 ? 100 : 1);
    Clashes clashes = new Clashes(new Problem(instance));
    clashes.search(new Effort(20_000_000, Double.POSITIVE_INFINITY, () -> false));
    assertThat(clashes.proved()).isFalse();
  }

  @Test
  void cancellingOrDecliningLeavesThePlainReason() {
    Instance instance = hidden(rules().capacity(10), customer("a", 1, new Visit(1, 11, 0)));
    AtomicBoolean stop = new AtomicBoolean();
    Settings cancelled =
        Settings.builder()
            .onProgress(progress -> stop.set(progress.phase().equals("diagnosis")))
            .cancelled(stop::get)
            .build();
    for (Settings settings : List.of(cancelled, Settings.builder().diagnose(false).build())) {
      Result result = ConTdvrp.solve(instance, settings);
      assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
      assertThat(result.notes()).singleElement().asString().contains("customer a");
      assertThat(result.brokenPlan()).isNull();
    }
  }
}
