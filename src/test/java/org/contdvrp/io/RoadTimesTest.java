package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.PlanJson;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Traffic;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadTimesTest {
  static final String CLIENTS =
      """
      id,latitude,longitude,service,Mon,Tue
      depot,53.80,-1.55,,,
      A17,53.82,-1.58,10,x,x
      007,53.79,-1.51,20,x,
      """;
  static final String MATRIX =
      "minutes, depot, A17, 007\ndepot, 0, 12, 9.5\nA17, 14, 0, null\n007, 9, 6, 0\n";
  static final String OSRM =
      """
      { "code": "Ok" , "durations": [ [ 0 , 720 , 570 ], [ 840 , 0 , null ], [ 540 , 360 , 0 ] ],
        "distances": [ [ 0 , 4000 , 3000 ], [ 4100 , 0 , null ], [ 3100 , 6500 , 0 ] ],
        "sources": [ { "location": [ -1.55 , 53.8 ] }, { "location": [ -1.58 , 53.84 ], "distance": 2200 },
          { "location": [ -1.511 , 53.79 ] } ] }
      """;
  static final String ROADS =
      """
      from, to, length, class, oneway
      depot, north, 6, main,
      north, A17, 1, street,
      depot, A17, 5, street,
      north, 007, 2, street, yes
      007, depot, 3, Street, no
      """;
  static final String SPEEDS = "from, main, street\n07:00, 30, 20\n09:00, 60, 20\n";

  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Matrix TIMES =
      Matrix.of(new double[][] {{0, 12, 9.5}, {14, 0, NONE}, {9, 6, 0}});

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        MATRIX,
        OSRM,
        "0,12,9.5\n14,0,\n9,6,0",
        "Times for March\r\n\r\n0;12;9,5\r\n14;0;NA\r\n9;6;0\r\n",
        ",007,gone,Depot,A17\ngone,1,0,1,1\nA17,-,1,14,\nDEPOT,9.5,1,0,12\n007,999,1,9,6",
        "seconds\toffice\tA17\t007\noffice\t0\t720\t570\nA17\t840\t0\tinf\n007\t540\t360\t0"
      })
  void everySpellingGivesTheSameTimes(String text) {
    assertThat(read("road-times", save("m", text)).traffic())
        .isEqualTo(new Traffic.RoadTimes(List.of(0.0), List.of(TIMES)));
    assertThat(notices)
        .contains("there is no road from customer 'A17' to customer '007'")
        .noneMatch(notice -> notice.contains("--speed"));
  }

  @Test
  void osrmGivesKilometresToo() {
    Schedule schedule =
        ConTdvrp.check(
            read("road-times", save("m", OSRM)),
            new Plan(List.of(new Route(1, 1, List.of("007", "A17")))));
    assertThat(schedule.distance()).isCloseTo(3 + 6.5 + 4.1, within(1e-9));
    assertThat(schedule.travelTime()).isEqualTo(9.5 + 6 + 14);
  }

  @ParameterizedTest
  @CsvSource({"08:50, 15", "06:00, 20", "09:00, 10", "23:55, 10"})
  void thePaceChangesOnTheWay(String dayStart, double minutes) {
    String files =
        "9am="
            + save("calm", "0,10,1\n1,0,1\n1,1,0")
            + ",07:00="
            + save("rush, am", "0,20,1\n1,0,1\n1,1,0");
    assertThat(TravelTimes.of(read("road-times", files, "day-start", dayStart)).arrival(0, 0, 1, 0))
        .isEqualTo(minutes);
  }

  @Test
  void aNightShiftMeetsTheNextMorning() {
    String files = "05:00=" + save("a", MATRIX) + ",20:00=" + save("b", OSRM);
    Traffic traffic = read("road-times", files, "day-start", "22:00", "shift", "8h").traffic();
    assertThat(((Traffic.RoadTimes) traffic).starts()).containsExactly(0.0, 420.0);
  }

  @Test
  void rushHoursSlowASingleMatrixAndFirstCutsIt() {
    Instance instance =
        read(
            "road-times",
            save("m", OSRM),
            "first",
            "1",
            "profile",
            save("rush.csv", "from,to,factor\n08:00,09:00,0.5"));
    assertThat(instance.customers()).hasSize(1);
    assertThat(TravelTimes.of(instance).arrival(0, 0, 1, 0)).isEqualTo(24);
    assertThat(TravelTimes.of(instance).arrival(0, 0, 1, 60)).isEqualTo(72);
  }

  @Test
  void aGraphGivesTheFastestPathNotTheShortest() {
    Instance instance = read("roads", save("roads", ROADS), "road-speeds", save("speeds", SPEEDS));
    TravelTimes times = TravelTimes.of(instance);
    assertThat(times.distance(0, 1)).isEqualTo(7);
    assertThat(times.arrival(0, 0, 1, 0)).isCloseTo(12 + 3, within(1e-9));
    assertThat(times.arrival(0, 0, 1, 60)).isCloseTo(60 + 6 + 3, within(1e-9));
    assertThat(times.distance(1, 2)).isEqualTo(1 + 2);
    assertThat(times.distance(2, 1)).isEqualTo(3 + 6 + 1);
  }

  @Test
  void solveAndProveMeetBruteForce() {
    Random random = new Random(1);
    String list =
        IntStream.rangeClosed(1, 5)
            .mapToObj(id -> id + ",0,0,10,x,x\n")
            .collect(Collectors.joining("", "id,x,y,service,Mon,Tue\ndepot,0,0\n", ""));
    List<String> files = new ArrayList<>();
    for (String start : List.of("08:00", "08:25", "09:00")) {
      StringBuilder matrix = new StringBuilder();
      for (int cell = 0; cell < 36; cell++) {
        matrix
            .append(cell % 7 == 0 ? "0" : cell == 8 ? "null" : 3 + random.nextInt(25))
            .append(cell % 6 == 5 ? "\n" : ",");
      }
      files.add(start + "=" + save("m" + files.size(), matrix.toString()));
    }
    Instance instance =
        ConTdvrp.read(
            Path.of(save("list.csv", list)),
            Map.of("road-times", String.join(",", files), "shift", "2h", "max-spread", "10min"));
    double optimum = BruteForce.optimum(instance);
    Settings settings =
        Settings.builder().threads(1).iterations(2000).timeLimit(Double.POSITIVE_INFINITY).build();
    Result proof = ConTdvrp.prove(instance, settings);
    assertThat(proof.status()).isEqualTo(Result.Status.OPTIMAL);
    for (Result result : List.of(proof, ConTdvrp.solve(instance, settings))) {
      assertThat(Objects.requireNonNull(result.schedule()).objective())
          .isCloseTo(optimum, within(1e-4));
    }
  }

  @Test
  void aPlanFindsItsFilesAfterAMove() {
    Instance instance = read("road-times", save("m.csv", MATRIX));
    InstanceOptions options =
        InstanceOptions.of(Map.of("road-times", "07:00=m.csv,9:00=gone.csv", "roads", "m.csv"));
    String json = PlanJson.of(ConTdvrp.check(instance, new Plan(List.of())), instance, options);
    assertThat(PlanFiles.read(Path.of(save("plan.json", json))).options().asMap())
        .containsEntry(
            "road-times",
            "07:00=" + folder.resolve("m.csv") + ",9:00=" + Path.of("gone.csv").toAbsolutePath())
        .containsEntry("roads", folder.resolve("m.csv").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1,1/1,0,1 | has 2 rows, but the depot and the customers need 3
          0,1,1/1,0,1/1,1 | line 3: has 2 cells, but needs 3
          0,1,1/1,0,-1/1,1,0 | line 2: in column C, a time must be 0 or more
          0,1,1/1,0,NaN/1,1,0 | line 2: in column C, a time must be a number
          ,depot,A17,7/depot,0,1,1/A17,1,0,1/7,1,1,0 | no column for customer '007'
          ,A17,007/A17,0,1/007,1,0 | no column for the depot
          ,depot,A17,007/depot,0,1,1/A17,1,0,1/A17,1,1,0 | two rows for customer 'A17'
          {"code": "TooBig", "message": "Too many"} | OSRM answered 'TooBig Too many'
          {"code": "Ok", "distances": []} | has no durations
          {"durations": [[0, 1, 1], [1, 0 | cut short
          {"durations": []} {"durations": []} | more than one JSON object
          {"durations": [[0, 1, 1], [1, 0], 3]} | durations[1] has 2 items, but needs 3
          {"durations": [[0, [1], 1], [], []]} | durations[0][1] must be
          {"durations": [[0, 1, 1]]} | durations has 1 rows, but needs 3
          {"durations": [[0, 1, 1], [1, 0, 1], [1, -1, 0]]} | durations[2][1] must be 0 or more
          """)
  void aBrokenMatrixIsRefused(String text, String message) {
    refused(message, "road-times", save("broken", text.replace('/', '\n')));
  }

  @Test
  void aResponseForAnotherOrderIsRefused() {
    refused(
        "sources[2] lies 5 km from customer '007'",
        "road-times",
        save("m", OSRM.replace("-1.511", "-1.58")));
  }

  @Test
  void aBrokenGraphIsRefused() {
    String speeds = save("speeds", SPEEDS);
    Map.of(
            ROADS.replace("007", "7"), "no road starts or ends at customer '007'",
            ROADS.replace("main", "lane"), "line 2: class 'lane' has no speeds",
            ROADS.replace("yes", "-1"), "line 5: oneway must be yes or no",
            ROADS.replace("length", "length (m)"), "needs the headings",
            ROADS.replace("6", "-6"), "line 2: a length must be 0 or more")
        .forEach(
            (text, message) ->
                refused(message, "roads", save("roads", text), "road-speeds", speeds));
    refused(
        "line 3: the speed of 'main' must be above 0",
        "roads",
        save("roads", ROADS),
        "road-speeds",
        save("zero", SPEEDS.replace("60", "0")));
  }

  @Test
  void optionsThatClashAreRefused() {
    String file = save("m", MATRIX);
    refused("both --roads and --road-speeds", "roads", file);
    refused("--speed has no meaning", "road-times", file, "speed", "40");
    refused("comes twice", "road-times", "7:00=" + file + ",07:00=" + file);
    refused("a time before each file", "road-times", file + ",09:00=" + file);
    refused("leave out --profile", "road-times", "7:00=" + file + ",9:00=" + file, "profile", "p1");
  }

  private void refused(String message, String... options) {
    assertThatThrownBy(() -> read(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private String save(String name, String text) {
    return Samples.save(folder, name, text).toString();
  }

  private Instance read(String... namesAndValues) {
    Map<String, String> options = new HashMap<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      options.put(namesAndValues[at], namesAndValues[at + 1]);
    }
    return InstanceFiles.read(
        Path.of(save("clients.csv", CLIENTS)), InstanceOptions.of(options), notices::add);
  }
}
