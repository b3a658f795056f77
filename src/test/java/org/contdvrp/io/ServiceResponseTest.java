package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices as OSRM, openrouteservice and Valhalla give them. */
class ServiceResponseTest {
  static final String CLIENTS =
      "id,latitude,longitude,service\ndepot,52.6,-0.9,\nA1,52.62,-0.93,20\nB2,52.58,-0.87,30\n";
  private static final String SECONDS =
      "\"durations\": [ [ 0 , 420 , 480 ], [ 450 , 0 , 840 ], [ 510 , 870 , 0 ] ]";
  private static final String KILOMETRES =
      "\"distances\": [ [ 0 , 3.9 , 4.2 ], [ 4.0 , 0 , 7.9 ], [ 4.3 , 8.1 , 0 ] ]";
  private static final String OSRM =
      """
      { "code": "Ok", %s, "distances": [[0, 3900, 4200], [4000, 0, 7900], [4300, 8100, 0]],
        "sources": [{"location": [-0.9, 52.6], "distance": 4.2}, {"location": [-0.93, 52.62], "distance": 4.2},
          {"location": [-0.87, 52.58], "distance": 4.2}] }
      """
          .formatted(SECONDS);
  static final String ORS =
      """
      { %s, %s, "sources": [ { "location": [ -0.9 , 52.6 ], "snapped_distance": 4.2 }, null ,
          { "location": [ -0.87 , 52.58 ] } ],
        "metadata": { "query": { "units": "km" , "sources": [ "0" , "1" , "2" ],
          "locations": [ [ -0.9 , 52.6 ], [ -0.93 , 52.62 ], [ -0.87 , 52.58 ] ] } } }
      """
          .formatted(SECONDS, KILOMETRES);
  private static final String CONCISE =
      "{\"sources_to_targets\": {%s, %s}, \"units\": \"kilometers\"}"
          .formatted(SECONDS, KILOMETRES);
  static final String VERBOSE =
      """
      { "units": "kilometers" ,
        "targets": [ [ { "lat": 52.6 , "lon": -0.9 }, { "lat": 52.62 , "lon": -0.93 }, { "lat": 52.58 , "lon": -0.87 } ] ],
        "sources_to_targets": [
          [ { "time": 0 , "distance": 0 }, { "to_index": 2 , "time": 480 , "distance": 4.2 },
            { "to_index": 1 , "time": 420 , "distance": 3.9 } ],
          [ { "time": 450 , "distance": 4 }, { "time": 0 , "distance": 0 }, { "time": 840 , "distance": 7.9 } ],
          [ { "time": 510 , "distance": 4.3 }, { "time": 870 , "distance": 8.1 }, { "time": null , "distance": null } ] ] }
      """;
  private static final Matrix MINUTES =
      Matrix.of(new double[][] {{0, 7, 8}, {7.5, 0, 14}, {8.5, 14.5, 0}});

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void everyServiceGivesTheSameTableInItsUnits() {
    for (String text : List.of(OSRM, ORS, CONCISE, VERBOSE)) {
      Instance instance = read(CLIENTS, text);
      assertThat(times(instance)).isEqualTo(MINUTES);
      assertThat(TravelTimes.of(instance).distance(2, 1)).isEqualTo(8.1);
      String miles = text.replace("\"km\"", "\"mi\"").replace("kilometers", "miles");
      assertThat(TravelTimes.of(read(CLIENTS, miles)).distance(0, 1))
          .isCloseTo(text.equals(OSRM) ? 3.9 : 6.2764, within(1e-4));
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void roundingBelowZeroIsZeroAndNullIsNoRoad() {
    assertThat(TravelTimes.of(read(CLIENTS, OSRM.replace("7900", "-0.3"))).distance(1, 2)).isZero();
    refused("distances[1][2] must be 0 or more", CLIENTS, OSRM.replace("7900", "-500"));
    for (String text : List.of(OSRM, ORS, CONCISE, VERBOSE)) {
      for (String none : List.of("null", "2147483647", "\"Infinity\"", "1e999")) {
        assertThat(times(read(CLIENTS, text.replace("840", none))).get(1, 2)).isInfinite();
        assertThat(notices).contains("there is no road from customer 'A1' to customer 'B2'");
        notices.clear();
      }
    }
  }

  @Test
  void aWaypointFarFromItsSiteIsNamed() {
    read(CLIENTS, OSRM.replace("52.58], \"distance\": 4.2", "52.508], \"distance\": 8006"));
    read(CLIENTS, ORS.replace("52.58 ] }", "52.508 ], \"snapped_distance\": 8006 }"));
    assertThat(notices)
        .hasSize(2)
        .allMatch(notice -> notice.contains("8 km from customer 'B2'") && !notice.contains("A1"));
    refused("lies 8 km from customer 'B2'", CLIENTS, VERBOSE.replace("52.58", "52.508"));
  }

  @Test
  void aTableWithNoWaypointsIsHeldAgainstStraightLines() {
    read(CLIENTS.replace("52.62,", "52.72,"), CONCISE);
    assertThat(notices).singleElement().asString().contains("to customer 'A1' is 4 km, but");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"code": "TooBig", "message": "Too many table coordinates"} | --max-table-size
          {"error": {"code": 6004, "message": "Only 3500 routes"}} | openrouteservice answered '6004 Only 3500 routes'; raise
          {"error": "Quota exceeded"} | answered 'Quota exceeded'
          {"error_code": 171, "error": "No suitable edges", "status_code": 400} | Valhalla answered '171 No suitable edges'
          <html><body>502</body></html> | is not a routing service's JSON
          {"sources_to_targets": {"durations": [[0, 1, 1]]}} | with verbose from Valhalla
          {"durations": [[0]], "distances": [[0]], "units": "yards"} | units must be m, km or mi
          """)
  void aFailureIsToldWithItsRemedy(String text, String message) {
    refused(message, CLIENTS, text);
  }

  /** Sites lie 40 m apart or at one place, and the truth is a function of their places. */
  @Test
  void tilesJoinInAnyOrderAndShape() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int[] spots = random.ints(2 + random.nextInt(12), 0, 15).toArray();
      List<String> tiles = new ArrayList<>();
      for (List<Integer> rows : parts(spots, random)) {
        parts(spots, random).forEach(columns -> tiles.add(tile(rows, columns)));
      }
      Collections.shuffle(tiles, random);
      Matrix times = times(read(list(spots), tiles.toArray(String[]::new)));
      for (int from = 0; from < spots.length; from++) {
        for (int to = 0; to < spots.length; to++) {
          assertThat(times.get(from, to))
              .as("seed " + seed)
              .isEqualTo(truth(spots[from], spots[to]));
        }
      }
    }
    assertThat(notices).allMatch(notice -> notice.contains("in another order"));
  }

  /** The second waypoint lies midway between two sites, and only the others tell them apart. */
  @Test
  void aSiteThatFitsByChanceDoesNotHoldItsPosition() {
    List<Integer> order = List.of(0, 9, 5, 7);
    String text =
        tile(order, order)
            .replace(
                "1.0001, " + latitude(9) + "], \"distance\": 6.8",
                "1, " + latitude(7) + "], \"distance\": 80");
    Matrix times = times(read(list(0, 5, 7, 9), text));
    assertThat(List.of(times.get(1, 0), times.get(3, 0))).containsExactly(truth(5, 0), truth(9, 0));
  }

  @Test
  void neighboursInAnotherOrderAreMatchedWithANotice() {
    Matrix times = times(read(list(0, 5, 6), tile(List.of(0, 6, 5), List.of(0, 6, 5))));
    assertThat(times.get(0, 1)).isEqualTo(truth(0, 5));
    assertThat(notices).singleElement().asString().contains("in another order");
  }

  /** As from Valhalla, which does not say how far it moved a point. */
  @Test
  void aTileKeepsItsSiteThoughItsWaypointIsNearerAnother() {
    List<Integer> all = List.of(0, 5, 6);
    String[] tiles =
        Stream.of(tile(List.of(0, 5), all), tile(List.of(6), all))
            .map(text -> text.replace(", \"distance\": 6.8", ""))
            .toArray(String[]::new);
    Matrix times = times(read(list(0, 6, 8), tiles));
    assertThat(List.of(times.get(1, 0), times.get(2, 0))).containsExactly(truth(5, 0), truth(6, 0));
  }

  @Test
  void aMissingOrForeignTileIsNamed() {
    List<Integer> all = List.of(0, 5, 6);
    String top = tile(List.of(0, 5), all);
    refused("a tile is missing", list(0, 5, 6), top, tile(List.of(5), all));
    refused("has no waypoint for customer 'c3'", list(0, 5, 6, 9), tile(all, all));
    refused(
        "from customer 'c2' to the depot and customer 'c1'. Ask for sources=2&",
        list(0, 5, 6),
        top);
    refused(
        "differs from an earlier tile's", list(0, 5, 6), tile(all, all), top.replace("300", "900"));
    refused("lies 10 km from customer 'c2'", list(0, 5, 6), top, tile(List.of(250), all));
  }

  @Test
  void tilesKeepTheirPeriodsInAPlansOptions() {
    InstanceOptions options =
        InstanceOptions.of(Map.of("road-times", "7:00=a.json, b.json.gz,9:00=c,d.csv"));
    assertThat(options.withPaths(Path.of("x")::resolve).files())
        .containsExactly(
            Path.of("x", "a.json"), Path.of("x", "b.json.gz"), Path.of("x", "c,d.csv"));
  }

  private static double truth(int from, int to) {
    return from == to ? 0 : 20 * from + to;
  }

  private static double latitude(int spot) {
    return 52 + spot * 0.00036;
  }

  private static List<List<Integer>> parts(int[] spots, Random random) {
    List<Integer> all = new ArrayList<>(IntStream.of(spots).boxed().toList());
    Collections.shuffle(all, random);
    int size = 1 + random.nextInt(all.size());
    return IntStream.iterate(0, at -> at < all.size(), at -> at + size)
        .mapToObj(at -> all.subList(at, Math.min(all.size(), at + size)))
        .toList();
  }

  private static String list(int... spots) {
    return IntStream.range(0, spots.length)
        .mapToObj(
            site -> (site == 0 ? "depot" : "c" + site) + "," + latitude(spots[site]) + ",1,5\n")
        .collect(Collectors.joining("", "id,latitude,longitude,service\n", ""))
        .replaceFirst(",1,5", ",1,");
  }

  private static String tile(List<Integer> rows, List<Integer> columns) {
    IntFunction<Object> waypoint =
        spot -> "{\"location\": [1.0001, " + latitude(spot) + "], \"distance\": 6.8}";
    return "{\"code\": \"Ok\", \"durations\": %s, \"sources\": %s, \"destinations\": %s}"
        .formatted(
            each(rows, from -> each(columns, to -> 60 * truth(from, to))),
            each(rows, waypoint),
            each(columns, waypoint));
  }

  private static List<Object> each(List<Integer> spots, IntFunction<Object> value) {
    return spots.stream().map(value::apply).toList();
  }

  private static Matrix times(Instance instance) {
    return ((Traffic.RoadTimes) instance.traffic()).times().get(0);
  }

  private void refused(String message, String clients, String... responses) {
    assertThatThrownBy(() -> read(clients, responses))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Instance read(String clients, String... responses) {
    String files =
        IntStream.range(0, responses.length)
            .mapToObj(at -> Samples.save(folder, at + ".json", responses[at]).toString())
            .collect(Collectors.joining(","));
    return InstanceFiles.read(
        Samples.save(folder, "clients.csv", clients),
        InstanceOptions.of(Map.of("road-times", files)),
        notice -> {
          if (notice.contains(".json") || notice.contains("no road")) {
            notices.add(notice);
          }
        });
  }
}
