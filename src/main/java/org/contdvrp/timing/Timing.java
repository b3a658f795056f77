package org.contdvrp.timing;

import java.util.Arrays;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.travel.Pace;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * The steps from one stop to the next, forwards and backwards, of which every method makes its
 * times. Only the checker has its own. Immutable, so threads share it; do not change its arrays.
 */
public class Timing {
  private static final int LARGEST_TABLE = 1500;

  public final Problem problem;

  /** The length and the time of a missing road. A search that compares them needs it finite. */
  public final double noRoad;

  // By day and stop. A stop at which drivers end their day closes with their shift.
  public final double[][] demand;
  public final double[][] service;
  public final double[][] opens;
  public final double[][] closes;

  /** By stop; always finite. */
  public final double[] maxSpread;

  /** By day: the profile that all arcs share, where there is one and it is tabled. */
  public final @Nullable Pace[] commonPace;

  private final TravelTimes travel;
  private final int[] sites;

  /** Distances by origin and by destination; one table where they are equal. */
  private final double[][] away;

  private final double[][] towards;

  /**
   * Prepares the times of a problem.
   *
   * @param margin by how much closing times and spreads are widened
   * @param tabled whether to spend memory on quicker steps
   */
  public Timing(Problem problem, double margin, double noRoad, boolean tabled) {
    this.problem = problem;
    this.noRoad = noRoad;
    travel = problem.travel();
    int stops = problem.seriesCount() + 1;
    sites = new int[stops];
    Arrays.setAll(sites, problem::site);
    maxSpread = new double[stops];
    Arrays.setAll(
        maxSpread,
        stop -> stop == 0 ? 0 : Math.min(Problem.NO_LIMIT, problem.maxSpread(stop) + margin));
    demand = new double[problem.days()][stops];
    service = new double[problem.days()][stops];
    opens = new double[problem.days()][stops];
    closes = new double[problem.days()][stops];
    commonPace = new Pace[problem.days()];
    for (int day = 0; day < closes.length; day++) {
      for (int stop = 0; stop < stops; stop++) {
        demand[day][stop] = problem.demand(day, stop);
        service[day][stop] = problem.service(day, stop);
        opens[day][stop] = problem.opens(day, stop);
        closes[day][stop] = Math.min(noRoad, problem.closes(day, stop) + margin);
      }
      for (Driver driver : problem.drivers()) {
        closes[day][driver.end()] = Math.min(noRoad, driver.shiftEnd() + margin);
      }
      commonPace[day] = tabled ? travel.commonPace(day) : null;
    }
    int size = tabled && problem.seriesCount() <= LARGEST_TABLE ? stops : 0;
    away = new double[size][size];
    double[][] transposed = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        away[from][to] = Math.min(noRoad, travel.distance(sites[from], sites[to]));
        transposed[to][from] = away[from][to];
      }
    }
    towards = Arrays.deepEquals(away, transposed) ? away : transposed;
  }

  /** Returns times for a proof, in which a missing road is infinite. */
  public static Timing exact(Problem problem, double margin) {
    return new Timing(problem, margin, Double.POSITIVE_INFINITY, false);
  }

  /** Returns whether {@link #awayFrom} and {@link #towards} have rows. */
  public final boolean tabled() {
    return away.length > 0;
  }

  public final double[] awayFrom(int stop) {
    return away[stop];
  }

  public final double[] towards(int stop) {
    return towards[stop];
  }

  public final double distance(int from, int to) {
    return tabled() ? away[from][to] : untabledDistance(from, to);
  }

  private double untabledDistance(int from, int to) {
    double distance = travel.distance(sites[from], sites[to]);
    return distance < noRoad ? distance : noRoad;
  }

  /** Returns the travel time if the speed at the departure held for the whole arc. */
  public final double estimate(int day, int from, int to, double departure) {
    double time = travel.estimate(day, sites[from], sites[to], departure);
    return time < noRoad ? time : noRoad;
  }

  /** Returns when a vehicle that leaves a stop at a time reaches the next. */
  public final double arrival(int day, int from, int to, double departure) {
    Pace pace = commonPace[day];
    if (pace != null) {
      return pace.arrival(departure, distance(from, to));
    }
    double arrival = travel.arrival(day, sites[from], sites[to], departure);
    return arrival < departure + noRoad ? arrival : departure + noRoad;
  }

  /** As {@link #arrival(int, int, int, double)}, where the arc's length is at hand. */
  public final double arrival(int day, int from, int to, double length, double departure) {
    Pace pace = commonPace[day];
    return pace != null ? pace.arrival(departure, length) : arrival(day, from, to, departure);
  }

  /** Returns when service starts after an arrival: a vehicle waits for the window to open. */
  public final double start(int day, int stop, double arrival) {
    return arrival < opens[day][stop] ? opens[day][stop] : arrival;
  }

  /** As {@link #start}, but infinite where the stop has closed. */
  public final double startInTime(int day, int stop, double arrival) {
    return arrival <= closes[day][stop] ? start(day, stop, arrival) : Double.POSITIVE_INFINITY;
  }

  /** The step forwards: returns the start at a stop, given the start at the one before. */
  public final double nextStart(int day, int from, int to, double start) {
    return start(day, to, arrival(day, from, to, start + service[day][from]));
  }

  /** Returns the last departure from a stop that reaches the next by a time. */
  public final double latestDeparture(int day, int from, int to, double arrival) {
    Pace pace = commonPace[day];
    return pace != null
        ? pace.departure(arrival, distance(from, to))
        : Math.max(-noRoad, travel.latestDeparture(day, sites[from], sites[to], arrival));
  }

  /** The step backwards: returns the last start at a stop that reaches the next by a time. */
  public final double previousStart(int day, int from, int to, double arrival) {
    return latestDeparture(day, from, to, arrival) - service[day][from];
  }

  /** As {@link #previousStart}, and no later than the stop closes. */
  public final double latestStart(int day, int from, int to, double arrival) {
    double start = previousStart(day, from, to, arrival);
    return start > closes[day][from] ? closes[day][from] : start;
  }
}
