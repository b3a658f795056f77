package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What other tools write for no road and no limit. */
class InfinitiesTest {
  static final List<String> SPELLINGS =
      List.of(
          "2147483647",
          "4294967295",
          "9223372036854775807",
          "18446744073709551615",
          "1.7976931348623157E308",
          "1e999",
          "Infinity",
          "inf");
  private static final String JSON =
      """
      { "rules": { "capacity": X, "shiftEnd": X, "maxSpread": X, "vehicles": X, "maxTrips": X,
                   "maxTripDuration": X, "maxDuration": X },
        "customers": [ { "id": 1, "visits": [ { "day": 1, "closes": X } ] } ],
        "distances": { "type": "matrix", "matrix": [ [ 0, X ], [ 1, 0 ] ] },
        "traffic": { "type": "road-times", "starts": [ 0 ], "times": [ [ [ 0, X ], [ 1, 0 ] ] ] } }
      """;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @FieldSource("SPELLINGS")
  void inJsonItIsNull(String spelling) {
    Instance expected = read(JSON.replace("X", "null"), Map.of());
    assertThat(notices).isEmpty();
    String value = spelling.equals("inf") ? "\"inf\"" : spelling;
    assertThat(read(JSON.replace("X", value), Map.of())).isEqualTo(expected);
    assertThat(notices)
        .satisfiesExactly(
            roads -> assertThat(roads).contains("matrix[0][1] is", "no road, here and in 1 more"),
            limits -> assertThat(limits).contains("no limit, here and in 7 more"));
    assertThatThrownBy(() -> read(JSON.replace("X", "-" + spelling), Map.of()))
        .hasMessageContaining("sample");
  }

  @ParameterizedTest
  @FieldSource("SPELLINGS")
  void inVrplibItLiftsLimitsAndClosesRoads(String spelling) {
    String text =
        Samples.matrix("LOWER_ROW", "X 2 3 4 5 6").replace("CAPACITY: 9", "CAPACITY: X")
            + "VEHICLES: X\nDISTANCE: X\nMAX_SPREAD: X\nTIME_WINDOW_SECTION\n1 0 X\n2 0 X\n3 0 9\n4 0 9";
    Instance instance = read(text.replaceAll("\\bX\\b", spelling), Map.of());
    assertThat(instance.rules())
        .isEqualTo(Rules.builder().departures(instance.rules().departures()).build());
    assertThat(instance.customers().get(0).visits().get(0).window()).isEqualTo(TimeWindow.ALWAYS);
    assertThat(TravelTimes.of(instance).distance(0, 1)).isInfinite();
    assertThat(notices)
        .anyMatch(notice -> notice.contains("as no road"))
        .anyMatch(notice -> notice.contains("as no limit"));
  }

  @ParameterizedTest
  @FieldSource("SPELLINGS")
  void inASheetItIsNoRoad(String spelling) {
    Path matrix = Samples.save(folder, "m.csv", "X,12,9\n14,X,X\n9,6,X".replace("X", spelling));
    Instance instance = read(RoadTimesTest.CLIENTS, Map.of("road-times", matrix.toString()));
    assertThat(TravelTimes.of(instance).arrival(0, 1, 2, 0)).isInfinite();
    assertThat(notices).anyMatch(notice -> notice.matches(".*cell C2 is .* no road"));
  }

  private Instance read(String text, Map<String, String> options) {
    return InstanceFiles.read(
        Samples.save(folder, "sample", text), InstanceOptions.of(options), notices::add);
  }
}
