package org.contdvrp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Traffic;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
  @Test
  void aSketchRecoversDistancesThatLieInAPlane() {
    SplittableRandom random = new SplittableRandom(3);
    List<double[]> truth =
        Stream.generate(() -> random.doubles(2, 0, 50).toArray()).limit(12).toList();
    double[][] rows =
        truth.stream()
            .map(a -> truth.stream().mapToDouble(b -> apart(a, b)).toArray())
            .toArray(double[][]::new);
    rows[3][5] = Double.POSITIVE_INFINITY;
    List<Customer> customers =
        IntStream.range(1, 12).mapToObj(id -> new Customer("c" + id, null, List.of())).toList();

    MapLayout atlas = atlas(null, customers, new Distances.Explicit(Matrix.of(rows), false));

    assertThat(atlas.kind()).isEqualTo(MapLayout.Projection.SKETCH);
    for (int a = 0; a < 12; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(apart(atlas.points().get(a), atlas.points().get(b)))
            .isCloseTo(rows[a][b], within(1e-6));
      }
    }
  }

  @Test
  void aDegreeOfLongitudeShrinksWithLatitudeAlsoAcrossTheAntimeridian() {
    MapLayout atlas =
        atlas(
            new Location(179.5, 60),
            List.of(new Customer("east", new Location(-179.5, 61), List.of())),
            new Distances.GreatCircle());

    assertThat(atlas.points().get(1)).containsExactly(new double[] {55.6, 111.2}, within(0.1));
  }

  private static MapLayout atlas(Location depot, List<Customer> customers, Distances distances) {
    Instance instance =
        new Instance(
            "map",
            1,
            depot,
            customers,
            Rules.builder().build(),
            distances,
            Traffic.CONSTANT,
            Labels.NONE);
    return MapLayout.of(instance, TravelTimes.of(instance));
  }

  private static double apart(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
}
