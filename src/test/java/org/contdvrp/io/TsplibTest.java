package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.contdvrp.BruteForce;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
  static final String ATSP =
      """
      TYPE: ATSP
      DIMENSION: 4
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: FULL_MATRIX
      EDGE_WEIGHT_SECTION
      9999999 210 190 230
      260 9223372036854775807 41 3
      270 5 -1 8
      250 47 44 inf
      EOF
      """;
  static final String TSP =
      """
      TYPE : TSP (a remark)
      DIMENSION : 2
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      2 60.00 10.30
      1 -0.30 10.30
      """;

  @TempDir Path folder;

  @Test
  void aTourIsOneVehicleFromNodeOne() {
    Instance instance = Samples.read(folder, ATSP);
    assertThat(instance.rules().vehicles()).isEqualTo(1);
    assertThat(instance.customers()).map(Customer::id).containsExactly("2", "3", "4");
    assertThat(BruteForce.optimum(instance)).isEqualTo(448);
    assertThat(Samples.read(folder, TSP).customers()).map(Customer::id).containsExactly("2");
  }

  /** The last two are 60.5 degrees of a meridian and 90 of the equator, at 111.32 km each. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 2.7 14.3, 5",
    "CEIL_2D, 2.8 14.3, 6",
    "MAN_2D, 2.3 14.3, 7",
    "MAX_2D, 2.7 14.9, 5",
    "ATT, 29.7 50.3, 16",
    "GEO, 60.00 10.30, 6736",
    "GEO, 0.00 100.30, 10020"
  })
  void distancesFollowTheEdgeWeightType(String type, String place, float distance) {
    Instance instance =
        Samples.read(folder, TSP.replace("EUC_2D", type).replace("60.00 10.30", place));
    assertThat((float) TravelTimes.of(instance).distance(0, 1)).isEqualTo(distance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TSP (a remark) | SOP | TYPE 'SOP' is not supported
          TSP (a remark) | GTSP | TYPE 'GTSP' is not supported
          EUC_2D | EUC_3D | TYPE 'EUC_3D' is not supported
          NODE_COORD | FIXED_EDGES | FIXED_EDGES_SECTION is not supported
          DIMENSION : 2 | DIMENSION : 3 | check whether the file was cut short
          """)
  void whatIsNotCoveredIsNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> Samples.read(folder, TSP.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
