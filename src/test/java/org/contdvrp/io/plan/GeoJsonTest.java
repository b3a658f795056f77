package org.contdvrp.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Village;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeoJsonTest {
  @TempDir Path folder;

  @Test
  void holdsALinePerTripAndAPointPerSite() throws IOException {
    JsonNode json = write(Village.INSTANCE, Village.PLAN);

    assertThat(json.at("/type").asString()).isEqualTo("FeatureCollection");
    assertThat(json.at("/features").size()).isEqualTo(6 + 1 + 5);
    assertThat(json.at("/features/0/geometry"))
        .hasToString(
            "{\"type\":\"LineString\",\"coordinates\":[[0.0,0.0],[30.0,0.0],[30.0,40.0],[0.0,0.0]]}");
    assertThat(json.at("/features/7/properties/name").asString()).isEqualTo(Village.MARKUP);
    assertThat(json.at("/features/7/properties/visits/1/time").asString()).isEqualTo("09:00");
    assertThat(json.at("/features/11/properties/outsourced").booleanValue()).isTrue();
  }

  @Test
  void cutsLinesAtTheAntimeridian() throws IOException {
    Instance fiji =
        oneVisit(new Location(179, -16), new Location(-179, -18), new Distances.GreatCircle());

    assertThat(
            write(fiji, new Plan(List.of(new Route(1, 1, List.of("a")))))
                .at("/features/0/geometry/coordinates"))
        .hasToString(
            "[[[179.0,-16.0],[180.0,-17.0]],[[-180.0,-17.0],[-179.0,-18.0],[-180.0,-17.0]],[[180.0,-17.0],[179.0,-16.0]]]");
  }

  @Test
  void needsCoordinates() {
    Instance matrix =
        oneVisit(
            null, null, new Distances.Explicit(Matrix.of(new double[][] {{0, 1}, {1, 0}}), false));

    assertThatThrownBy(() -> write(matrix, new Plan(List.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs coordinates");
  }

  private static Instance oneVisit(Location depot, Location site, Distances distances) {
    return new Instance(
        "one",
        1,
        depot,
        List.of(new Customer("a", site, List.of(new Visit(1, 1, 0)))),
        Rules.builder().build(),
        distances,
        Traffic.CONSTANT,
        Labels.NONE);
  }

  private JsonNode write(Instance instance, Plan plan) throws IOException {
    Path file = folder.resolve("plan.geojson");
    PlanFiles.write(file, ConTdvrp.check(instance, plan), instance, InstanceOptions.NONE);
    return JsonMapper.shared().readTree(Files.readString(file));
  }
}
