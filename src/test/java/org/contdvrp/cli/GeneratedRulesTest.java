package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedRulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--windows 5",
        "--shape small --windows 1 --zones 7",
        "--max-trips 3 --loading-share 0.5 --service-time 10 --max-trip-duration 40",
        "--windows 20 --zones 5 --max-duration 50 --service-time 3 --loading-share 2",
        "--shape pan --vehicles 50",
        "--shape pan --vehicles 50 --layout clustered --days 3"
      })
  void aDriverEachIsAPlan(String options) {
    for (int seed = 1; seed <= 3; seed++) {
      Instance instance = generate(options + " --seed " + seed);
      List<Route> routes = new ArrayList<>();
      for (Customer customer : instance.customers()) {
        routes.addAll(alone(instance, customer));
      }
      assertThat(ConTdvrp.check(instance, new Plan(routes)).violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"15, uniform, 2, 2, 550", "50, clustered, 3, 5, 750", "100, uniform, 5, 5, 300"})
  void panFollowsTheFirstTable(
      int customers, String layout, int vehicles, int trips, double longest) {
    Instance instance = generate("--shape pan --customers " + customers + " --layout " + layout);
    assertThat(instance.rules())
        .extracting(
            Rules::vehicles,
            Rules::maxTrips,
            Rules::maxTripDuration,
            Rules::loadingShare,
            Rules::objective)
        .containsExactly(vehicles, trips, longest, 0.2, Objective.DISTANCE);
    assertThat(instance.days()).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--shape poon",
        "--shape poon --days 3 --customers 30",
        "--outsourcing --customers 30"
      })
  void someCustomersAreWorthOutsourcingAndMostAreNot(String options) {
    Instance instance = generate(options);
    Settings settings =
        Settings.builder().threads(1).iterations(1500).timeLimit(Double.POSITIVE_INFINITY).build();
    Schedule best = Objects.requireNonNull(ConTdvrp.solve(instance, settings).schedule());
    assertThat(best.outsourced().size()).isBetween(1, instance.customers().size() / 2);
  }

  @Test
  void convertBakesInTheOptionsAndChoosesByExtension() {
    Path shipped = Path.of("instances-small/gen-12-1.vrp");
    Path json = folder.resolve("week.json");
    assertThat(Invocation.of("convert", shipped, "--profile", "p3", "--output", json).exit())
        .isZero();
    assertThat(ConTdvrp.read(json)).isEqualTo(ConTdvrp.read(shipped, Map.of("profile", "p3")));
    Path back = folder.resolve("week.vrp");
    assertThat(Invocation.of("convert", json, "--output", back).exit()).isEqualTo(2);
    assertThat(Invocation.of("convert", json, "--profile", "constant", "--output", back).exit())
        .isZero();
    assertThat(back).hasSameBinaryContentAs(shipped);
  }

  @ParameterizedTest
  @CsvSource({
    "--windows 9 --shift none, need a shift end",
    "--max-trip-duration 5 --service-time 5, longer than loading and service",
    "--zones 5 --customers 2001, at most 2000",
    "--windows 9 --format vrplib, .json"
  })
  void anImpossibleRecipeIsBadInput(String options, String message) {
    Invocation run = Invocation.of((Object[]) ("generate " + options).split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  /** Leaves so as to arrive when the window opens, or as soon after as loading allows. */
  private static List<Route> alone(Instance instance, Customer customer) {
    int site = Integer.parseInt(customer.id());
    Visit first = customer.visits().get(0);
    double loaded = first.serviceTime() * instance.rules().loadingShare();
    double departure =
        Math.max(
            loaded, TravelTimes.of(instance).latestDeparture(0, 0, site, first.window().opens()));
    return customer.visits().stream()
        .map(visit -> new Route(visit.day(), site, 1, departure, List.of(customer.id())))
        .toList();
  }

  private Instance generate(String options) {
    Path file = folder.resolve("made.json");
    List<Object> args = new ArrayList<>(List.of(("generate " + options).split(" ")));
    args.addAll(List.of("--output", file));
    assertThat(Invocation.of(args.toArray()).exit()).isZero();
    return ConTdvrp.read(file);
  }
}
