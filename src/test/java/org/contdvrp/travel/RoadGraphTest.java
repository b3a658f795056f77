package org.contdvrp.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.SpeedProfile;
import org.junit.jupiter.api.Test;

class RoadGraphTest {
  private static final int JUNCTIONS = 14;
  private static final int SITES = 6;

  @Test
  void theMeanTimeIsFloydAndWarshalls() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<SpeedProfile> classes =
          Stream.generate(
                  () ->
                      new SpeedProfile(
                          List.of(0.0, 25.0), random.doubles(2, 0.5, 3).boxed().toList()))
              .limit(3)
              .toList();
      List<RoadGraph.Road> roads =
          Stream.generate(
                  () ->
                      new RoadGraph.Road(
                          random.nextInt(JUNCTIONS),
                          random.nextInt(JUNCTIONS),
                          random.nextInt(9),
                          random.nextInt(3)))
              .limit(40)
              .toList();
      double[][] least = leastMeanTimes(roads, classes);
      List<Matrix> times = RoadGraph.fastestPaths(SITES, roads, classes, 100).times().times();
      for (int from = 0; from < SITES; from++) {
        for (int to = 0; to < SITES; to++) {
          assertThat(0.25 * times.get(0).get(from, to) + 0.75 * times.get(1).get(from, to))
              .isCloseTo(least[from][to], within(1e-9));
        }
      }
    }
  }

  private static double[][] leastMeanTimes(List<RoadGraph.Road> roads, List<SpeedProfile> classes) {
    double[][] least = new double[JUNCTIONS][JUNCTIONS];
    for (int from = 0; from < JUNCTIONS; from++) {
      Arrays.fill(least[from], Double.POSITIVE_INFINITY);
      least[from][from] = 0;
    }
    for (RoadGraph.Road road : roads) {
      List<Double> speeds = classes.get(road.speedClass()).speeds();
      double time = road.length() * (0.25 / speeds.get(0) + 0.75 / speeds.get(1));
      least[road.from()][road.to()] = Math.min(least[road.from()][road.to()], time);
    }
    for (int via = 0; via < JUNCTIONS; via++) {
      for (double[] row : least) {
        for (int to = 0; to < JUNCTIONS; to++) {
          row[to] = Math.min(row[to], row[via] + least[via][to]);
        }
      }
    }
    return least;
  }
}
