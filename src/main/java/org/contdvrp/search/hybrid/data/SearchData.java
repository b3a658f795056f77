package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.timing.Timing;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** A problem as the inner loop reads it: tabled, finite times, and what its rules call for. */
public final class SearchData extends Timing {
  /** Absorbs rounding, and stays well within the checker's tolerance. */
  public static final double MARGIN = Rules.TOLERANCE / 10;

  /** The least length that stands in for a missing road. */
  static final double FAR = 1e9;

  private static final int NEIGHBOURS = 64;

  public final int seriesCount;
  public final int days;

  /** What a carrier charges for each series' visits; infinite where none takes it. */
  public final double[] carrierCost;

  public final boolean hasCarrier;

  /** The rates for estimates that concern no driver in particular. */
  public final CostModel typicalCosts;

  public final double loadingShare;
  public final boolean severalTrips;
  public final boolean durationLimited;

  /** Whether a tour is one trip with no windows, loading or longest duration. */
  public final boolean plain;

  /** Where all arcs share one speed, a longer way costs about the same wherever it is driven. */
  public final boolean byDistance;

  /** Whether the spread ties the days together. */
  public final boolean spreadLimited;

  /** Whether departures are free and change what a tour costs. */
  public final boolean timingPays;

  /** By day: the least time per unit of distance, where all arcs share one speed. */
  public final double[] fastestPace;

  public final Preferences preferences;

  private final AtomicReferenceArray<int @Nullable []> neighbours;

  /** Prepares a problem, with what its customers would like to keep of an earlier plan. */
  public SearchData(Problem problem, PreviousPlan previous) {
    super(problem, MARGIN, Math.max(FAR, 100 * longestDay(problem)), true);
    seriesCount = problem.seriesCount();
    days = problem.days();
    carrierCost = new double[seriesCount + 1];
    Arrays.setAll(
        carrierCost, stop -> stop == 0 ? Double.POSITIVE_INFINITY : problem.carrierCost(stop));
    hasCarrier = Arrays.stream(carrierCost).anyMatch(Double::isFinite);
    typicalCosts = problem.driver().costs();
    loadingShare = problem.rules().loadingShare();
    severalTrips = Feature.SEVERAL_TRIPS.usedBy(problem);
    durationLimited = Feature.DURATION_LIMIT.usedBy(problem);
    plain = !problem.hasWindows() && !severalTrips && !durationLimited && loadingShare == 0;
    fastestPace = Stream.of(commonPace).mapToDouble(p -> p == null ? 0 : p.fastest()).toArray();
    byDistance = !typicalCosts.chargesTime() || commonPace[0] != null;
    spreadLimited =
        days > 1
            && IntStream.rangeClosed(1, seriesCount)
                .anyMatch(series -> Double.isFinite(problem.maxSpread(series)));
    timingPays =
        problem.flexible()
            && ((typicalCosts.chargesTime() && !problem.travel().constant())
                || (typicalCosts.standing() > 0 && problem.hasWindows()));
    neighbours = new AtomicReferenceArray<>(seriesCount + 1);
    preferences = new Preferences(this, previous);
  }

  /** Returns about the most time or distance that a day's work can take, in whatever unit. */
  private static double longestDay(Problem problem) {
    TravelTimes travel = problem.travel();
    double longest = 0;
    for (int day = 0; day < problem.days(); day++) {
      double sum = 0;
      for (int series : problem.dueOn(day)) {
        int site = problem.site(series);
        double way =
            Math.max(
                travel.distance(0, site) + travel.distance(site, 0),
                travel.slowest(day, 0, site) + travel.slowest(day, site, 0));
        sum += problem.service(day, series) + (Double.isFinite(way) ? way : 0);
        longest = Math.max(longest, Math.max(sum, problem.opens(day, series)));
      }
    }
    return longest;
  }

  /** Returns by how much a value is above a limit, or 0. */
  public static double excess(double value, double limit) {
    return value > limit ? value - limit : 0;
  }

  /** Returns whether a day's times matter beyond that day. */
  public boolean tiesDays() {
    return spreadLimited || preferences.keepsTimes;
  }

  /** Returns whether free departures depend on each other, so that none can be chosen alone. */
  public boolean tiesDepartures() {
    return problem.flexible() && (tiesDays() || (severalTrips && (timingPays || durationLimited)));
  }

  /** Returns about what driving an arc costs; 0 where it has no road. */
  public double legCost(int from, int to) {
    double distance = distance(from, to);
    return distance < noRoad ? typicalCosts.of(estimate(0, from, to, 0), 0, distance) : 0;
  }

  /** Returns the series nearest to one, itself first. */
  public int[] neighbours(int series) {
    int[] known = neighbours.get(series);
    if (known == null) {
      long[] keys = new long[seriesCount];
      for (int other = 1; other <= seriesCount; other++) {
        float apart = (float) Math.min(distance(series, other), distance(other, series));
        keys[other - 1] =
            (other == series ? -1L : Float.floatToIntBits(apart)) << Integer.SIZE | other;
      }
      Arrays.sort(keys);
      int[] nearest = new int[Math.min(seriesCount, NEIGHBOURS)];
      Arrays.setAll(nearest, k -> (int) keys[k]);
      neighbours.set(series, nearest);
      return nearest;
    }
    return known;
  }
}
