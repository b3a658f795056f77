package org.contdvrp.search.hybrid;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A driver's tours as a value that threads can share. Nothing changes its arrays. */
final class DriverWeek {
  /** The driver of a week that stands for one customer given to the carrier. */
  static final int CARRIER = -1;

  /** The driver's number where it matters, else 0. */
  final int driver;

  /** Each day's stops, with 0 between trips. */
  final int[][] stops;

  /** Each day's departures, one per trip. */
  final double[][] departures;

  final double cost;
  final int brokenWishes;
  final boolean feasible;

  /** Where the week's penalties stood; empty for the first ones. */
  final double[] penalties;

  DriverWeek(
      int driver,
      int[][] stops,
      double[][] departures,
      double cost,
      int brokenWishes,
      boolean feasible,
      double[] penalties) {
    this.driver = driver;
    this.stops = stops;
    this.departures = departures;
    this.cost = cost;
    this.brokenWishes = brokenWishes;
    this.feasible = feasible;
    this.penalties = penalties;
  }

  /** Returns a week for a roster to load and score. */
  static DriverWeek unscored(int driver, int[][] stops, double[][] departures) {
    return new DriverWeek(driver, stops, departures, 0, 0, false, new double[0]);
  }

  static DriverWeek outsourced(int customer, double cost, int brokenWishes) {
    return new DriverWeek(
        CARRIER,
        new int[][] {{customer}},
        new double[1][0],
        cost,
        brokenWishes,
        true,
        new double[0]);
  }

  static double cost(List<DriverWeek> weeks) {
    return weeks.stream().mapToDouble(week -> week.cost).sum();
  }

  static int vehicles(List<DriverWeek> weeks) {
    return (int) weeks.stream().filter(week -> week.driver != CARRIER).count();
  }

  static boolean feasible(List<DriverWeek> weeks) {
    return weeks.stream().allMatch(week -> week.feasible);
  }

  /** Returns the numbered drivers, with no work. */
  static List<DriverWeek> emptied(List<DriverWeek> weeks) {
    return weeks.stream()
        .filter(week -> week.driver > 0)
        .map(week -> unscored(week.driver, new int[week.stops.length][0], week.departures))
        .toList();
  }

  int[] customers() {
    return Arrays.stream(stops)
        .flatMapToInt(Arrays::stream)
        .filter(node -> node != 0)
        .sorted()
        .distinct()
        .toArray();
  }

  DriverWeek withoutPenalties() {
    return new DriverWeek(driver, stops, departures, cost, brokenWishes, feasible, new double[0]);
  }

  /** Returns the same week in another numbering of the nodes. */
  DriverWeek renumbered(IntUnaryOperator node) {
    int[][] renumbered =
        Arrays.stream(stops)
            .map(day -> Arrays.stream(day).map(node).toArray())
            .toArray(int[][]::new);
    return new DriverWeek(driver, renumbered, departures, cost, brokenWishes, feasible, penalties);
  }
}
