package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A driver's tours as a value that threads can share. Nothing changes its arrays. */
public final class WeekSnapshot {
  /** The driver of a week that stands for one series given to the carrier. */
  private static final int CARRIER = -1;

  /** The driver's number where it matters, else 0. */
  public final int number;

  /** Each day's stops, with 0 between trips. */
  public final int[][] stops;

  /** Each day's departures, one per trip. */
  public final double[][] departures;

  public final double cost;
  public final int brokenPreferences;
  public final boolean feasible;

  /** Where the week's penalties stood; empty for the first ones. */
  public final double[] penalties;

  public WeekSnapshot(
      int driver,
      int[][] stops,
      double[][] departures,
      double cost,
      int brokenPreferences,
      boolean feasible,
      double[] penalties) {
    this.number = driver;
    this.stops = stops;
    this.departures = departures;
    this.cost = cost;
    this.brokenPreferences = brokenPreferences;
    this.feasible = feasible;
    this.penalties = penalties;
  }

  /** Returns a week for a solution to load and score. */
  static WeekSnapshot unscored(int driver, int[][] stops, double[][] departures) {
    return new WeekSnapshot(driver, stops, departures, 0, 0, false, new double[0]);
  }

  public static WeekSnapshot outsourced(int series, double cost, int brokenPreferences) {
    return new WeekSnapshot(
        CARRIER,
        new int[][] {{series}},
        new double[1][0],
        cost,
        brokenPreferences,
        true,
        new double[0]);
  }

  public static double cost(List<WeekSnapshot> weeks) {
    return weeks.stream().mapToDouble(week -> week.cost).sum();
  }

  public static int vehicles(List<WeekSnapshot> weeks) {
    return driven(weeks).size();
  }

  public static boolean feasible(List<WeekSnapshot> weeks) {
    return weeks.stream().allMatch(week -> week.feasible);
  }

  /** Returns the numbered drivers, with no work. */
  public static List<WeekSnapshot> emptied(List<WeekSnapshot> weeks) {
    return weeks.stream()
        .filter(week -> week.number > 0)
        .map(week -> unscored(week.number, new int[week.stops.length][0], week.departures))
        .toList();
  }

  public int[] series() {
    return Arrays.stream(stops)
        .flatMapToInt(Arrays::stream)
        .filter(stop -> stop != 0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns whether it stands for one series given to the carrier. */
  public boolean outsourced() {
    return number == CARRIER;
  }

  /** Returns the weeks that have a driver. */
  public static List<WeekSnapshot> driven(List<WeekSnapshot> weeks) {
    return weeks.stream().filter(week -> !week.outsourced()).toList();
  }

  /** Returns the same weeks with their penalties reset. */
  public static List<WeekSnapshot> withoutPenalties(List<WeekSnapshot> weeks) {
    return weeks.stream().map(week -> week.with(week.stops, new double[0])).toList();
  }

  /** Returns the same weeks in another numbering of the series. */
  public static List<WeekSnapshot> renumbered(List<WeekSnapshot> weeks, IntUnaryOperator series) {
    UnaryOperator<int[]> day =
        stops ->
            Arrays.stream(stops).map(stop -> stop == 0 ? 0 : series.applyAsInt(stop)).toArray();
    return weeks.stream()
        .map(
            week -> week.with(Stream.of(week.stops).map(day).toArray(int[][]::new), week.penalties))
        .toList();
  }

  private WeekSnapshot with(int[][] newStops, double[] newPenalties) {
    return new WeekSnapshot(
        number, newStops, departures, cost, brokenPreferences, feasible, newPenalties);
  }
}
