package org.contdvrp.search.hybrid.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;

/**
 * Cuts a large solution into subproblems of nearby weeks, by random bisections. It needs no map.
 */
public final class Bisection {
  /** How many of a week's series stand for where it is. */
  private static final int SAMPLES = 4;

  /** Some weeks, and their series together with any that are still to be inserted. */
  public record Part(List<WeekSnapshot> weeks, int[] series) {}

  private final Problem problem;
  private final SplittableRandom random;
  private final List<Part> subproblems = new ArrayList<>();

  private Bisection(Problem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
  }

  /**
   * Groups the units into subproblems of at most {@code largest} series, but of at least {@code
   * fewestUnits} units where there are that many.
   */
  public static List<Part> of(
      List<Part> units, Problem problem, SplittableRandom random, int largest, int fewestUnits) {
    Bisection bisection = new Bisection(problem, random);
    int count = Math.min((size(units) + largest - 1) / largest, units.size() / fewestUnits);
    bisection.split(units, count > 1 ? count + count % 2 : 1);
    return bisection.subproblems;
  }

  private void split(List<Part> units, int count) {
    if (count == 1 || units.size() == 1) {
      subproblems.add(
          new Part(
              units.stream().flatMap(unit -> unit.weeks.stream()).toList(),
              units.stream().flatMapToInt(unit -> Arrays.stream(unit.series)).sorted().toArray()));
      return;
    }
    int one = anySeries(units);
    int other = anySeries(units);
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

  private int anySeries(List<Part> units) {
    int[] series = units.get(random.nextInt(units.size())).series;
    return series[random.nextInt(series.length)];
  }

  private double apart(Part unit, int series) {
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int other = unit.series[sample * unit.series.length / SAMPLES];
      sum +=
          Math.min(
              SearchData.FAR, problem.travel().distance(problem.site(series), problem.site(other)));
    }
    return sum;
  }

  private static int size(List<Part> units) {
    return units.stream().mapToInt(unit -> unit.series.length).sum();
  }
}
