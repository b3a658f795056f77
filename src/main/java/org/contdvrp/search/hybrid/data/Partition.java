package org.contdvrp.search.hybrid.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.travel.TravelTimes;

/** Cuts a large roster into districts of nearby weeks, by random bisections. It needs no map. */
public final class Partition {
  /** How many of a week's customers stand for where it is. */
  private static final int SAMPLES = 4;

  /** Some weeks, and their customers together with any that are still to be inserted. */
  public record Part(List<WeekSnapshot> weeks, int[] series) {}

  private final TravelTimes travel;
  private final SplittableRandom random;
  private final List<Part> districts = new ArrayList<>();

  private Partition(TravelTimes travel, SplittableRandom random) {
    this.travel = travel;
    this.random = random;
  }

  /**
   * Groups the units into districts of at most {@code largest} customers, but of at least {@code
   * fewestUnits} units where there are that many.
   */
  public static List<Part> of(
      List<Part> units, TravelTimes travel, SplittableRandom random, int largest, int fewestUnits) {
    Partition partition = new Partition(travel, random);
    int count = Math.min((size(units) + largest - 1) / largest, units.size() / fewestUnits);
    partition.split(units, count > 1 ? count + count % 2 : 1);
    return partition.districts;
  }

  private void split(List<Part> units, int count) {
    if (count == 1 || units.size() == 1) {
      districts.add(
          new Part(
              units.stream().flatMap(unit -> unit.weeks.stream()).toList(),
              units.stream().flatMapToInt(unit -> Arrays.stream(unit.series)).sorted().toArray()));
      return;
    }
    int one = anyCustomer(units);
    int other = anyCustomer(units);
    double[] sides =
        units.stream().mapToDouble(unit -> apart(unit, one) - apart(unit, other)).toArray();
    List<Part> sorted =
        IntStream.range(0, sides.length)
            .boxed()
            .sorted(Comparator.comparingDouble(u -> sides[u]))
            .map(units::get)
            .toList();
    int firstCount = 1 + random.nextInt(count - 1);
    double wanted = (double) size(units) * firstCount / count;
    int cut = 1;
    for (int taken = sorted.get(0).series.length;
        cut < sorted.size() - 1 && taken + sorted.get(cut).series.length / 2.0 < wanted;
        cut++) {
      taken += sorted.get(cut).series.length;
    }
    split(sorted.subList(0, cut), firstCount);
    split(sorted.subList(cut, sorted.size()), count - firstCount);
  }

  private int anyCustomer(List<Part> units) {
    int[] customers = units.get(random.nextInt(units.size())).series;
    return customers[random.nextInt(customers.length)];
  }

  private double apart(Part unit, int customer) {
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      sum +=
          Math.min(
              SearchData.FAR,
              travel.distance(customer, unit.series[sample * unit.series.length / SAMPLES]));
    }
    return sum;
  }

  private static int size(List<Part> units) {
    return units.stream().mapToInt(unit -> unit.series.length).sum();
  }
}
