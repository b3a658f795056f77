package org.contdvrp.bound.weeks.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.problem.Problem;

/** Heuristic pricing. Its families of columns are each day's tours, and last the weeks. */
final class ColumnSearch {
  private static final int TOUR_STEPS = 600;
  private static final int WEEK_STEPS = 1200;
  private static final int FEWEST_NEW_SHAPES = 4;

  /** By family. */
  final ColumnPool[] pools;

  /** By family: the best columns at the last prices. */
  final ColumnSample[] samples;

  private final WeekSearchRun search;
  private final Problem problem;
  private final int days;
  private final WeekAnnealing[] tourWalks;
  private final WeekAnnealing[] weekWalks;
  private final SplittableRandom random = new SplittableRandom(1);

  /** By family. */
  private final double[] softness;

  ColumnSearch(WeekSearchRun search) {
    this.search = search;
    TourRules rules = search.rules();
    problem = rules.problem;
    days = problem.days();
    pools = new ColumnPool[days + 1];
    Arrays.setAll(pools, family -> new ColumnPool(rules));
    samples = new ColumnSample[days + 1];
    softness = new double[days + 1];
    Arrays.fill(softness, search.softness());
    tourWalks = new WeekAnnealing[days];
    Arrays.setAll(tourWalks, day -> new WeekAnnealing(rules, new int[] {day}, day));
    weekWalks = new WeekAnnealing[search.threads()];
    int[] week = IntStream.range(0, days).toArray();
    Arrays.setAll(weekWalks, seed -> new WeekAnnealing(rules, week, seed));
  }

  /** Sets the softness of the weeks' later samples, as a share of the tours'. */
  void sharpenWeeks(double share) {
    softness[days] = share * search.softness();
  }

  /** Walks from every family's starts, and samples again. */
  void explore(double[][] prices) {
    List<int[]> weeks = starts(prices, days, random.nextInt(days));
    List<List<int[]>> tours =
        IntStream.range(0, days).mapToObj(day -> starts(prices, day, days)).toList();
    SetList[] found = new SetList[weekWalks.length];
    search.onThreads(
        found.length + days,
        task -> {
          int day = task - found.length;
          if (day < 0) {
            int from = task * weeks.size() / found.length;
            int until = (task + 1) * weeks.size() / found.length;
            found[task] = walk(weekWalks[task], weeks.subList(from, until), prices, days);
          } else {
            pools[day].addAll(walk(tourWalks[day], tours.get(day), prices, day));
          }
        });
    Arrays.stream(found).forEach(pools[days]::addAll);
    resample(prices);
  }

  void resample(double[][] prices) {
    search.onThreads(days + 1, family -> resample(prices, family));
  }

  void resample(double[][] prices, int family) {
    samples[family] = pools[family].sample(SmoothedDual.prices(prices, family), softness[family]);
  }

  /**
   * Returns a family's best columns, some of another family's, and the best bargains of several
   * columns at once. Prices fit the known columns, so those that they miss are of a new shape.
   */
  private List<int[]> starts(double[][] prices, int family, int other) {
    List<int[]> own = ColumnPool.starts(samples[family], problem.seriesCount() + 1);
    List<int[]> others = ColumnPool.starts(samples[other], problem.seriesCount() + 1);
    List<int[]> starts = new ArrayList<>(own);
    int shapes =
        own.isEmpty() || others.isEmpty() ? 0 : Math.max(FEWEST_NEW_SHAPES, own.size() / 2);
    for (int shape = 0; shape < shapes; shape++) {
      starts.add(others.get(random.nextInt(others.size())));
      starts.add(bargains(own, SmoothedDual.prices(prices, family), family));
    }
    return starts;
  }

  /** Returns the series of two to four columns, roughly by falling price for their load. */
  private int[] bargains(List<int[]> columns, double[] worth, int family) {
    double[] keys = new double[worth.length];
    for (int parts = 2 + random.nextInt(3); parts > 0; parts--) {
      for (int stop : columns.get(random.nextInt(columns.size()))) {
        double load = Double.MIN_NORMAL;
        for (int day : problem.visitDays(stop)) {
          load += family == days || family == day ? problem.demand(day, stop) : 0;
        }
        keys[stop] = -Math.max(0, worth[stop]) * random.nextDouble(1, 2) / load;
      }
    }
    return IntStream.of(SetList.ranking(keys)).filter(stop -> keys[stop] < 0).toArray();
  }

  private SetList walk(WeekAnnealing annealing, List<int[]> starts, double[][] prices, int family) {
    SetList found = new SetList(search.rules().words);
    double[] worth = SmoothedDual.prices(prices, family);
    int steps = family < days ? TOUR_STEPS : WEEK_STEPS;
    double heat = (family < days ? 2 : days) * search.softness();
    for (int start = 0; start < starts.size() && !search.stopped(); start++) {
      annealing.run(
          starts.get(start), worth, steps, heat, ColumnPool.keeper(found, search.softness()));
    }
    return found;
  }
}
