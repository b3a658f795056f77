package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A driver's tours as a value that threads can share. Nothing changes its arrays. */
public final class WeekSnapshot {
  /** The driver of a week that stands for one customer given to the carrier. */
  public static final int CARRIER = -1;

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
      int brokenWishes,
      boolean feasible,
      double[] penalties) {
    this.number = driver;
    this.stops = stops;
    this.departures = departures;
    this.cost = cost;
    this.brokenPreferences = brokenWishes;
    this.feasible = feasible;
    this.penalties = penalties;
  }

  /** Returns a week for a roster to load and score. */
  static WeekSnapshot unscored(int driver, int[][] stops, double[][] departures) {
    return new WeekSnapshot(driver, stops, departures, 0, 0, false, new double[0]);
  }

  public static WeekSnapshot outsourced(int customer, double cost, int brokenWishes) {
    return new WeekSnapshot(
        CARRIER,
        new int[][] {{customer}},
        new double[1][0],
        cost,
        brokenWishes,
        true,
        new double[0]);
  }

  public static double cost(List<WeekSnapshot> weeks) {
    return weeks.stream().mapToDouble(week -> week.cost).sum();
  }

  public static int vehicles(List<WeekSnapshot> weeks) {
    return (int) weeks.stream().filter(week -> week.number != CARRIER).count();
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
        .filter(node -> node != 0)
        .sorted()
        .distinct()
        .toArray();
  }

  public WeekSnapshot withoutPenalties() {
    return new WeekSnapshot(
        number, stops, departures, cost, brokenPreferences, feasible, new double[0]);
  }

  /** Returns the same week in another numbering of the nodes. */
  public WeekSnapshot renumbered(IntUnaryOperator node) {
    int[][] renumbered =
        Arrays.stream(stops)
            .map(day -> Arrays.stream(day).map(node).toArray())
            .toArray(int[][]::new);
    return new WeekSnapshot(
        number, renumbered, departures, cost, brokenPreferences, feasible, penalties);
  }
}
