package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.travel.Pace;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** A problem as the inner loop reads it: plain arrays, finite distances and limits with slack. */
public final class SearchData {
  /** The least length that stands in for a missing road. */
  static final double FAR = 1e9;

  /** Absorbs rounding, and stays well within the checker's tolerance. */
  public static final double SLACK = Rules.TOLERANCE / 10;

  /** Costs that differ by less than this share are equal. */
  public static final double ROUNDING = 1e-11;

  private static final int NEIGHBOURS = 64;
  private static final int LARGEST_TABLE = 1500;

  public final Problem problem;
  public final TravelTimes travel;
  public final int seriesCount;

  /** Stands in for a missing road or limit, so that the arithmetic stays finite. */
  public final double noRoad;

  public final int days;
  public final double capacity;
  public final double shiftEnd;
  public final double maxSpread;
  public final double[][] demand;
  public final double[][] service;
  public final double[][] opens;
  public final double[][] closes;

  /** What a carrier charges for each customer's visits; infinite where none takes it. */
  public final double[] carrierCost;

  public final boolean hasCarrier;

  /** What a vehicle costs on a day that it goes out. */
  public final double dayCost;

  public final double loadingShare;
  public final boolean severalTrips;
  public final boolean durationLimited;

  /** Whether a tour is one trip with no windows, loading or longest duration. */
  public final boolean plain;

  /** What a unit of driving time, of other time on the road and of distance costs. */
  public final double drivingRate;

  public final double standingRate;
  public final double distanceRate;

  /** Where all arcs share one speed, a longer way costs about the same wherever it is driven. */
  public final boolean byDistance;

  /** Whether the spread ties the days together. */
  public final boolean spreadLimited;

  /** Whether departures are free and change what a tour costs. */
  public final boolean timingPays;

  public final @Nullable Pace[] commonPace;
  public final double[] fastestPace;
  public final Preferences wishes;

  /**
   * Distances by origin and by destination; one table where they are equal, and none where too
   * large.
   */
  private final double[][] away;

  private final double[][] towards;

  private final AtomicReferenceArray<int @Nullable []> neighbours;

  public SearchData(Problem problem, PreviousPlan habits) {
    this.problem = problem;
    travel = problem.travel();
    seriesCount = problem.customers();
    days = problem.days();
    noRoad = Math.max(FAR, 100 * longestDay(problem));
    Rules rules = problem.rules();
    capacity = Math.min(Double.MAX_VALUE / 4, rules.capacity()) + SLACK;
    shiftEnd = rules.shiftEnd() + SLACK;
    maxSpread = days == 1 ? Double.POSITIVE_INFINITY : rules.maxSpread() + SLACK;
    demand = new double[days][seriesCount + 1];
    service = new double[days][seriesCount + 1];
    opens = new double[days][seriesCount + 1];
    closes = new double[days][seriesCount + 1];
    for (int day = 0; day < days; day++) {
      closes[day][0] = Math.min(noRoad, shiftEnd);
      for (int node : problem.dueOn(day)) {
        opens[day][node] = problem.opens(day, node);
        closes[day][node] = Math.min(noRoad, problem.closes(day, node) + SLACK);
        demand[day][node] = problem.demand(day, node);
        service[day][node] = problem.service(day, node);
      }
    }
    standingRate = rules.objective() == Objective.DURATION ? 1 : 0;
    drivingRate = rules.objective() == Objective.TRAVEL ? 1 : standingRate;
    boolean priced = rules.objective() == Objective.COST;
    distanceRate = priced ? rules.distanceCost() : 1 - drivingRate;
    dayCost = priced ? rules.vehicleCost() : 0;
    carrierCost = new double[seriesCount + 1];
    Arrays.setAll(
        carrierCost, node -> node == 0 ? Double.POSITIVE_INFINITY : problem.carrierCost(node));
    hasCarrier = Arrays.stream(carrierCost).anyMatch(Double::isFinite);
    loadingShare = rules.loadingShare();
    severalTrips = rules.maxTrips() > 1;
    durationLimited = Double.isFinite(Math.min(rules.maxDuration(), rules.maxTripDuration()));
    plain = !problem.hasWindows() && !severalTrips && !durationLimited && loadingShare == 0;
    commonPace = new Pace[days];
    fastestPace = new double[days];
    for (int day = 0; day < days; day++) {
      Pace pace = travel.commonPace(day);
      commonPace[day] = pace;
      fastestPace[day] = pace == null ? 0 : pace.fastest();
    }
    byDistance = drivingRate == 0 || commonPace[0] != null;
    spreadLimited = maxSpread < Double.POSITIVE_INFINITY;
    timingPays =
        problem.flexible()
            && ((drivingRate > 0 && !travel.constant())
                || (standingRate > 0 && problem.hasWindows()));
    away = table(false);
    double[][] transposed = table(true);
    towards = Arrays.deepEquals(away, transposed) ? away : transposed;
    neighbours = new AtomicReferenceArray<>(seriesCount + 1);
    wishes = new Preferences(this, habits);
  }

  /** Returns about the most time or distance that a day's work can take, in whatever unit. */
  private static double longestDay(Problem problem) {
    TravelTimes travel = problem.travel();
    double longest = 0;
    for (int day = 0; day < problem.days(); day++) {
      double sum = 0;
      for (int node : problem.dueOn(day)) {
        double way =
            Math.max(
                travel.distance(0, node) + travel.distance(node, 0),
                travel.slowest(day, 0, node) + travel.slowest(day, node, 0));
        sum += problem.service(day, node) + (Double.isFinite(way) ? way : 0);
        longest = Math.max(longest, Math.max(sum, problem.opens(day, node)));
      }
    }
    return longest;
  }

  private double[][] table(boolean transposed) {
    int size = seriesCount <= LARGEST_TABLE ? seriesCount + 1 : 0;
    double[][] table = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        table[a][b] = Math.min(noRoad, transposed ? travel.distance(b, a) : travel.distance(a, b));
      }
    }
    return table;
  }

  /** Returns whether a day's times matter beyond that day. */
  public boolean tiesDays() {
    return spreadLimited || wishes.keepsTimes;
  }

  /** Returns whether free departures depend on each other, so that none can be chosen alone. */
  public boolean tiesDepartures() {
    return problem.flexible() && (tiesDays() || (severalTrips && (timingPays || durationLimited)));
  }

  public boolean tabled() {
    return away.length > 0;
  }

  public double[] awayFrom(int node) {
    return away[node];
  }

  public double[] towards(int node) {
    return towards[node];
  }

  public double distance(int from, int to) {
    return tabled() ? away[from][to] : Math.min(noRoad, travel.distance(from, to));
  }

  /** Returns about what driving an arc costs; 0 where it has no road. */
  public double legCost(int from, int to) {
    double distance = distance(from, to);
    return distance < noRoad
        ? drivingRate * travel.estimate(0, from, to, 0) + distanceRate * distance
        : 0;
  }

  public double arrival(int day, int from, int to, double departure) {
    Pace pace = commonPace[day];
    if (pace != null) {
      return pace.arrival(departure, distance(from, to));
    }
    double arrival = travel.arrival(day, from, to, departure);
    return arrival < Double.POSITIVE_INFINITY ? arrival : departure + noRoad;
  }

  /** As {@link #arrival(int, int, int, double)}, where the arc's length is at hand. */
  public double arrival(int day, int from, int to, double distance, double departure) {
    Pace pace = commonPace[day];
    return pace != null ? pace.arrival(departure, distance) : arrival(day, from, to, departure);
  }

  /** Returns the loading time of the trip that leaves from a position; 0 at the tour's end. */
  public double loading(Tour tour, int day, int depot) {
    double sum = 0;
    for (int k = depot + 1; loadingShare > 0 && k <= tour.size && tour.stops[k] != 0; k++) {
      sum += service[day][tour.stops[k]];
    }
    return loadingShare * sum;
  }

  public static double excess(double value, double limit) {
    return value > limit ? value - limit : 0;
  }

  public double latestDeparture(int day, int from, int to, double arrival) {
    Pace pace = commonPace[day];
    return pace != null
        ? pace.departure(arrival, distance(from, to))
        : Math.max(-noRoad, travel.latestDeparture(day, from, to, arrival));
  }

  /** Returns the customers nearest to one, itself first. */
  public int[] neighbours(int customer) {
    int[] known = neighbours.get(customer);
    if (known == null) {
      long[] keys = new long[seriesCount];
      for (int other = 1; other <= seriesCount; other++) {
        float apart = (float) Math.min(distance(customer, other), distance(other, customer));
        keys[other - 1] =
            (other == customer ? -1L : Float.floatToIntBits(apart)) << Integer.SIZE | other;
      }
      Arrays.sort(keys);
      int[] nearest = new int[Math.min(seriesCount, NEIGHBOURS)];
      Arrays.setAll(nearest, k -> (int) keys[k]);
      neighbours.set(customer, nearest);
      return nearest;
    }
    return known;
  }
}
