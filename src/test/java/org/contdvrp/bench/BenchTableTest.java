package org.contdvrp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.Yardstick;
import org.contdvrp.bench.table.TableFormat;
import org.contdvrp.io.option.InstanceOptions;
import org.junit.jupiter.api.Test;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BenchTableTest {
  @Test
  void ranksByVehiclesFirstAndSumsTheBestPlans() {
    JsonNode overall =
        overall(
            Yardstick.DISTANCE,
            List.of(
                "{minimised: 'vehicles-distance', vehicles: 3, distance: 90}",
                "{minimised: 'vehicles-distance', vehicles: 2, distance: 120}"),
            List.of("{minimised: 'vehicles-distance', vehicles: 4, distance: 200}"));
    assertThat(overall.path("vehicles").asInt()).isEqualTo(6);
    assertThat(overall.path("total").asDouble()).isEqualTo(320);
  }

  @Test
  void comparesABoundOnlyWithReferencesInItsOwnUnit() {
    List<String> runs =
        List.of("{minimised: 'travel', travelTime: 90, totalTime: 110, lowerBound: 80}");
    assertThat(overall(Yardstick.TRAVEL_TIME, runs, runs).path("boundGapPercent").asDouble())
        .isEqualTo(-20);
    assertThat(overall(Yardstick.TOTAL_TIME, runs, runs).path("boundGapPercent").isNull()).isTrue();
    assertThat(
            overall(Yardstick.TRAVEL_TIME, runs, List.of("{travelTime: 5}"))
                .path("lowerBound")
                .isNull())
        .isTrue();
  }

  /** Returns the means of two rows of saved runs, each with a reference value of 100. */
  private static JsonNode overall(Yardstick measure, List<String> first, List<String> second) {
    JsonMapper lenient =
        JsonMapper.builder()
            .enable(
                JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    Case item = new Case("week", Path.of("week.vrp"), InstanceOptions.of(Map.of()), 100.0);
    List<BenchRow> rows =
        Stream.of(first, second)
            .map(
                runs ->
                    runs.stream().map(run -> SavedRun.of(lenient.readTree(run), measure)).toList())
            .map(runs -> new BenchRow(item, "solve", runs.size(), runs, null))
            .toList();
    return lenient
        .readTree(TableFormat.JSON.write(BenchTable.of(rows, Case.PROFILE, List.of())))
        .at("/overall/0");
  }
}
