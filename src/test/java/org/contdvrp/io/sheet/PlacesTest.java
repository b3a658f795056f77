package org.contdvrp.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest extends ListReading {
  private static final String NO_DEPOT = "id,%s\\A1,52.62,-0.93\\B2,%s\\C3,52.61,-0.85";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      coordinates            | 52.62, -0.93
      GPS                    | 52.62,-0.93
      Location               | (52.62, -0.93)
      lat/long               | 52.62 -0.93
      LatLng                 | 52.62/-0.93
      lon,lat                | -0.93, 52.62
      Coordinates (lng, lat) | [-0.93,52.62]
      lonlat                 | -0.93 52.62
      geometry               | POINT(-0.93 52.62)
      WKT                    | SRID=4326;Point (-0.93 52.62)
      Koordinaten            | 52,62; -0,93
      Coordonnées GPS        | 52,62, -0,93
      Ubicación              | 52,62 -0,93
      coords                 | 52.62° N, 0.93° W
      coords                 | 0.93W 52.62N
      coords                 | N 52.62 W 0.93
      coords                 | 52°37'12"N 0°55'48"W
      coords                 | 52° 37.2′ N, 0° 55.8′ W
      Where                  | 52.62, -0.93
      """)
  void oneColumnMayHoldBothCoordinates(String heading, String cell) {
    String quoted = '"' + cell.replace("\"", "\"\"") + '"';
    Instance instance = read("id,service,\"" + heading + "\"\\a,5," + quoted, "depot", "52.6,-0.9");
    Location place = instance.customers().get(0).location();
    assertThat(place.y()).isCloseTo(52.62, within(1e-9));
    assertThat(place.x()).isCloseTo(-0.93, within(1e-9));
    assertThat(instance.distances()).isInstanceOf(Distances.GreatCircle.class);
  }

  @Test
  void anOptionGivesTheDepot() {
    String list = NO_DEPOT.formatted("lat,lon", "52.58,-0.87");
    assertThatThrownBy(() -> read(list)).hasMessageContaining("--depot");
    assertThat(read(list, "depot", "52.6,-0.9")).isEqualTo(read(list + "\\depot,52.6,-0.9"));
    assertThat(read(list + "\\depot,1,1", "depot", "52.6 N 0.9 W").depot())
        .isEqualTo(new Location(-0.9, 52.6));
    assertThat(read(NO_DEPOT.formatted("x,y", "3,4"), "depot", "-1,2").depot())
        .isEqualTo(new Location(-1, 2));
    assertThatThrownBy(() -> read(list, "depot", "0,0"))
        .hasMessageContainingAll("--depot", "ocean");
    assertThatThrownBy(() -> read(list, "depot", "52.6"))
        .hasMessageContaining("--depot must be two numbers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lat,lon | -0.87,52.58 | 52.6,-0.9 | line 3: customer 'B2' | latitude and longitude look swapped
      lat,lon | 52.58,-0.87 | -0.9,52.6 | --depot lies          | latitude and longitude look swapped
      lat,lon | 52.58,0.87  | 52.6,-0.9 | line 3: customer 'B2' | the sign of its longitude
      lat,lon | 5.258,-0.87 | 52.6,-0.9 | line 3: customer 'B2' | check its coordinates
      Y,X     | 52.58,-0.87 | -0.9,52.6 | look like degrees     | longitude and latitude
      """)
  void aSlipGetsANotice(String headings, String cells, String depot, String place, String cause) {
    read(NO_DEPOT.formatted(headings, cells), "depot", depot);
    assertThat(notices)
        .filteredOn(notice -> notice.contains(cause))
        .singleElement()
        .asString()
        .contains(place);
  }

  @Test
  void aDistantTownAndPlainKilometresGetNone() {
    read(NO_DEPOT.formatted("lat,lon", "51.5,-0.1"), "depot", "52.6,-0.9");
    assertThat(notices).noneMatch(notice -> notice.contains(" lies "));
    read("id,x,y\\depot,40,50\\a,45.25,68.5\\b,42,66");
    assertThat(notices).noneMatch(notice -> notice.contains("degrees"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "151.2,-33.9|look swapped",
        "0.87 W,52.58 N|are swapped",
        "52.58,0.87 O|write E or W",
        "0,0|ocean"
      })
  void anImpossiblePlaceIsRefused(String cells, String message) {
    assertThatThrownBy(() -> read(NO_DEPOT.formatted("lat,lon", cells), "depot", "52.6,-0.9"))
        .hasMessageContainingAll("line 3", message, "B3 and C3");
  }
}
