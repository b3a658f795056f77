package org.contdvrp.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/**
 * The heavy, medium and light traffic of Dabia and others (2013), drawn at random for each road.
 */
final class RoadClasses {
  static final double SLOWEST = 1.0 / 3;

  /** The zones of the published day, of which the second and fourth are rush hours. */
  static final int USUAL_ZONES = 5;

  private static final List<Double> STARTS = List.of(0.0, 0.2, 0.3, 0.7, 0.8);
  private static final int[][] SIXTHS = {{6, 2, 4, 3, 5}, {7, 4, 8, 5, 6}, {9, 6, 10, 7, 8}};

  private RoadClasses() {}

  static Traffic draw(int sites, int zones, double shiftEnd, Random random) {
    double[][] classes = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < from; to++) {
        classes[from][to] = random.nextInt(SIXTHS.length);
        classes[to][from] = classes[from][to];
      }
    }
    List<SpeedProfile> profiles =
        Arrays.stream(SIXTHS).map(sixths -> profile(sixths, zones, shiftEnd)).toList();
    return new Traffic.Speeds(List.of(profiles), Matrix.of(classes));
  }

  /** Any other number of zones splits the day equally, and takes the five speeds in turn. */
  private static SpeedProfile profile(int[] sixths, int zones, double shiftEnd) {
    List<Double> speeds =
        IntStream.range(0, zones).mapToObj(zone -> sixths[zone % sixths.length] / 6.0).toList();
    return zones == USUAL_ZONES
        ? new SpeedProfile(STARTS.stream().map(share -> share * shiftEnd).toList(), speeds)
        : SpeedProfile.equalPeriods(shiftEnd, speeds);
  }
}
