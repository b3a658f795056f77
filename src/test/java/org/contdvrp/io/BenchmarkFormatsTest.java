package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkFormatsTest {
  static final String SOLOMON =
      """
      T101

      VEHICLE
      NUMBER     CAPACITY
        3         50

      CUSTOMER
      CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME
          0      0         0          0          0        100          0
          1      3         4         10         20         30          5
          2      6         8         15          0         60          5
      """;

  static final String VRPPC =
      """
      NAME : T-01
      CUSTOMERS : 2
      VEHICLES : 2
      NODE   COORD_SECTION (X, Y)   DEMANDS   EXTERN_COST
       0  0  0  0  0.00
       1  3  4  7  23.00
       2  6  8  9  52.00
      TRUCK:   CAPACITY   FIXED COST   VAR. COST
       1  16  120.00  1.5
       2  16  120.00  1.5
      """;

  static final String DABIA =
      """
      { "instance_name": "T" , "capacity": 9 , "vehicle_count": 1 , "start_depot": 0 , "end_depot": 2 ,
        "digraph": { "vertex_count": 3 , "arcs": [ [ 0 , 1 , 0 ], [ 0 , 0 , 1 ], [ 0 , 0 , 0 ] ] },
        "distances": [ [ 0 , 10 , 0 ], [ 99 , 0 , 12 ], [ 0 , 0 , 0 ] ],
        "clusters": [ [ 0 , 0 , 0 ], [ 0 , 0 , 1 ], [ 0 , 0 , 0 ] ],
        "cluster_speeds": [ [ 1 , 0.5 ], [ 2 , 4 ] ], "speed_zones": [ [ 0 , 6 ], [ 6 , 90 ] ],
        "demands": [ 0 , 4 , 0 ], "service_times": [ 0 , 5 , 0 ],
        "time_windows": [ [ 0 , 90 ], [ 0 , 50 ], [ 0 , 90 ] ] }
      """;

  @TempDir Path folder;

  @Test
  void theDepotsWindowIsShiftEndAndHorizon() {
    Instance instance = Samples.read(folder, SOLOMON);
    assertThat(instance.rules())
        .isEqualTo(
            Rules.builder()
                .capacity(50)
                .vehicles(3)
                .shiftEnd(100)
                .horizon(100)
                .departures(Departures.FLEXIBLE)
                .build());
    assertThat(instance.customers().get(0))
        .isEqualTo(
            new Customer(
                "1", new Location(3, 4), List.of(new Visit(1, 10, 5, new TimeWindow(20, 30)))));
  }

  @Test
  void aCarrierIsPaidBesideTheFleet() {
    Plan plan = new Plan(List.of(new Route(1, 1, List.of("1"))), List.of("2"));
    assertThat(ConTdvrp.check(Samples.read(folder, VRPPC), plan).objective())
        .isEqualTo(120 + 1.5 * 10 + 52);
  }

  @Test
  void theWayHomeIsTheEndDepotsColumn() {
    Schedule schedule =
        ConTdvrp.check(
            Samples.read(folder, DABIA), new Plan(List.of(new Route(1, 1, List.of("1")))));
    assertThat(schedule.objective()).isEqualTo(6 + 4 / 0.5 + 5 + 12 / 4.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLOMON, VRPPC, DABIA})
  void filesAsPeopleSaveThemReadTheSame(String clean) throws IOException {
    Instance expected = Samples.read(folder, clean);
    Path file = folder.resolve("any.dat");
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(file))) {
      stream.write(
          clean
              .replaceAll(" +", "\t")
              .replace("\n", " \r\n\r\n")
              .getBytes(StandardCharsets.UTF_16));
    }
    assertThat(ConTdvrp.read(file)).isEqualTo(expected);
    assertThat(Samples.read(folder, clean.toLowerCase(Locale.ROOT)).customers())
        .isEqualTo(expected.customers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          60 +5 | 60 | line 11: the row must hold
          2 +6 | 1 6 | line 11: id '1' is also on line 10
          15 | NaN | line 11: a demand must be a number
          20 +30 | 30 20 | line 10: a window must not close
          0 +100 | 5 100 | line 9: the first row is the depot
          (?s)CUSTOMER.* | '' | no rows under the heading CUST NO
          """)
  void aBrokenSolomonFileIsRefused(String good, String bad, String message) {
    refused(SOLOMON.replaceFirst(good, bad), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 +16 | 2 20 | line 10: this vehicle differs from the one on line 9
          CUSTOMERS : 2 | CUSTOMERS : 3 | line 2: CUSTOMERS is 3, but the file lists 2
          2 +16.* | '' | line 3: VEHICLES is 2
          23.00 | -1 | line 6: a carrier's price must be 0 or more
          (?s)TRUCK.* | '' | cut short
          """)
  void aBrokenVrppcFileIsRefused(String good, String bad, String message) {
    refused(VRPPC.replaceFirst(good, bad), message);
  }

  @Test
  void aBrokenDabiaFileIsRefused() {
    refused(DABIA.replace("0.5", "0"), "cluster_speeds[0][1] must be above 0");
    refused(DABIA.replace("0 , 4 , 0", "0 , 4"), "demands has 2 items, but needs 3");
    refused(DABIA.replace("\"end_depot\": 2", "\"end_depot\": 1"), "end_depot as its last");
  }

  @ParameterizedTest
  @CsvSource({
    "td1a, 1 1.6 1.05 1.6 1", "td2a, 1 2 1.5 2 1", "td3a, 1 2.5 1.75 2.5 1",
    "td1b, 1.6 1 1.05 1 1.6", "td2b, 2 1 1.5 1 2", "td3b, 2.5 1 1.75 1 2.5",
    "td1c, 1.6 1.6 1.05 1 1", "td2c, 2 2 1.5 1 1", "td3c, 2.5 2.5 1.75 1 1",
    "td1d, 1 1 1.05 1.6 1.6", "td2d, 1 1 1.5 2 2", "td3d, 1 1 1.75 2.5 2.5"
  })
  void profilesAreThoseOfRinconGarcia(String name, String speeds) {
    SpeedProfile published =
        new SpeedProfile(
            List.of(0.0, 20.0, 40.0, 60.0, 80.0),
            Stream.of(speeds.split(" ")).map(Double::valueOf).toList());
    assertThat(
            ConTdvrp.read(Samples.save(folder, "t.txt", SOLOMON), Map.of("profile", name))
                .traffic())
        .isEqualTo(Traffic.of(published));
  }

  @ParameterizedTest
  @CsvSource({"solomon, R?C?\\d+\\.txt, 56", "dabia, R?C?\\d01_.*, 12", "vrppc, CE-01.*, 1"})
  void publishedFilesSurviveJson(String set, String names, int count) throws IOException {
    try (Stream<Path> files = Files.list(Published.benchmark(set))) {
      assertThat(
              files
                  .filter(file -> file.getFileName().toString().matches(names))
                  .map(ConTdvrp::read))
          .hasSize(count)
          .allMatch(
              instance ->
                  Samples.read(folder, InstanceFormat.JSON.text(instance)).equals(instance));
    }
  }

  /** The optima of Solomon's C101, and of Lera-Romero and others (2020). */
  @ParameterizedTest
  @CsvSource({"solomon/C101.txt, 828.94", "dabia/C101_25.json, 24709.177"})
  void theSearchMeetsAPublishedOptimum(String file, double optimum) {
    Settings settings =
        Settings.builder().threads(1).iterations(5000).timeLimit(Double.POSITIVE_INFINITY).build();
    Schedule best =
        Objects.requireNonNull(
            ConTdvrp.solve(ConTdvrp.read(Published.benchmark(file)), settings).schedule());
    assertThat(best.objective()).isCloseTo(optimum, within(0.01));
  }

  private void refused(String text, String message) {
    assertThatThrownBy(() -> Samples.read(folder, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample.vrp", message);
  }
}
