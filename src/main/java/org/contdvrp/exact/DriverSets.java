package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.model.Route;
import org.contdvrp.schedule.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on every set of customers that one driver could have. A set's week costs at least
 * its best tour on each day, and the other customers cost at least their best partition. Bit c - 1
 * of a set stands for node c.
 */
final class DriverSets {
  private static final int MOST_CUSTOMERS = SubsetTours.MOST_STOPS;

  /** Counting drivers takes a pass of 3^n steps for each; beyond this many the fleet is ignored. */
  private static final double MOST_FLEET_STEPS = 5e8;

  /** The most weeks that are searched for one cutoff. */
  private static final int MOST_SEARCHES = 5_000;

  /** A week that is ruled out is placed this share beyond the cutoff, clear of rounding. */
  private static final double BEYOND = 1e-6;

  private final Problem problem;
  private final List<SubsetTours> tours;
  private final BooleanSupplier stopped;
  private final int everyone;
  private final double service;
  private final double[] weeks;
  private final BitSet settled = new BitSet();
  private final Map<Integer, List<Route>> knownWeeks = new TreeMap<>();

  /** The least cost of each set of customers, shared among all drivers but one. */
  private double[] partitions;

  private DriverSets(Problem problem, List<SubsetTours> tours, BooleanSupplier stopped) {
    this.problem = problem;
    this.tours = tours;
    this.stopped = stopped;
    service = SlotsModel.serviceCost(problem);
    everyone = (1 << problem.customers()) - 1;
    weeks = new double[everyone + 1];
    int[] given = FixedDrivers.sets(problem);
    Arrays.setAll(
        weeks, set -> FixedDrivers.allow(given, set) ? bestTours(set) : Double.POSITIVE_INFINITY);
    partitions = new double[everyone + 1];
    partition();
  }

  /** Returns the sets, or null where there are too many customers or the run has stopped. */
  static @Nullable DriverSets enumerate(Problem problem, BooleanSupplier stopped) {
    if (problem.customers() > MOST_CUSTOMERS) {
      return null;
    }
    List<SubsetTours> tours = new ArrayList<>();
    for (int day = 0; day < problem.days(); day++) {
      if (stopped.getAsBoolean()) {
        return null;
      }
      tours.add(new SubsetTours(problem, day));
    }
    return new DriverSets(problem, tours, stopped);
  }

  /** Returns the set that holds one node. */
  static int of(int node) {
    return 1 << (node - 1);
  }

  /** Returns the sets that a plan within the cutoff can use. */
  IntStream within(double cutoff) {
    return IntStream.rangeClosed(1, everyone)
        .filter(set -> Double.isFinite(leastPlanWith(set)) && leastPlanWith(set) <= cutoff);
  }

  /** Returns an objective that no plan beats; infinite where there is no plan. */
  double lowerBound() {
    return IntStream.rangeClosed(1, everyone).mapToDouble(this::leastPlanWith).min().orElse(0);
  }

  /** Returns a driving cost that no week of a set beats. */
  double week(int set) {
    return weeks[set];
  }

  /** Returns how much more than its best tours a set's week can cost within a cutoff. */
  double spare(int set, double cutoff) {
    return allowance(set, cutoff) - bestTours(set);
  }

  /** Returns a driving cost that some customers never beat, shared among all drivers but one. */
  double shared(int customers) {
    return partitions[customers];
  }

  /** Returns the best week of each set that has been searched with flexible departures. */
  Map<Integer, List<Route>> knownWeeks() {
    return knownWeeks;
  }

  SubsetTours tours(int day) {
    return tours.get(day);
  }

  /** Raises the bounds of the sets within a cutoff by what the spread adds to their weeks. */
  void tighten(double cutoff) {
    List<Integer> open =
        within(cutoff)
            .filter(set -> !settled.get(set))
            .boxed()
            .sorted(Comparator.comparingDouble(this::leastPlanWith))
            .limit(MOST_SEARCHES)
            .toList();
    boolean raised = false;
    for (int set : open) {
      if (stopped.getAsBoolean()) {
        return;
      }
      double limit = allowance(set, cutoff + BEYOND * (1 + cutoff));
      double week = searchWeek(set, limit);
      settled.set(set, week != limit);
      if (week > weeks[set]) {
        weeks[set] = week;
        raised = true;
      }
    }
    if (raised) {
      partition();
    }
  }

  private double searchWeek(int set, double limit) {
    if (!problem.flexible()) {
      return WeekBound.of(problem, tours, set, limit);
    }
    FlexibleWeekBound.Week week = FlexibleWeekBound.of(problem, tours, set, limit, stopped);
    if (!week.routes().isEmpty() && !Double.isNaN(week.cost())) {
      knownWeeks.put(set, week.routes());
    }
    return week.cost();
  }

  private double leastPlanWith(int set) {
    return service + weeks[set] + partitions[everyone ^ set];
  }

  private double allowance(int set, double cutoff) {
    return cutoff - service - partitions[everyone ^ set];
  }

  private double bestTours(int set) {
    double sum = 0;
    for (SubsetTours day : tours) {
      sum += day.cost(set);
    }
    return sum;
  }

  /** Where the run stops halfway, the partitions stay as they were: weaker, and still bounds. */
  private void partition() {
    int vehicles = problem.rules().vehicles();
    boolean counted =
        vehicles < problem.customers()
            && vehicles * Math.pow(3, problem.customers()) <= MOST_FLEET_STEPS;
    double[] least = new double[everyone + 1];
    Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
    for (int pass = 0; pass < (counted ? vehicles - 1 : 1); pass++) {
      // A pass that reads its own results allows any number of drivers, and otherwise one more.
      double[] before = counted ? least.clone() : least;
      for (int set = 1; set <= everyone; set++) {
        if (stopped.getAsBoolean()) {
          return;
        }
        least[set] = bestSplit(set, before);
      }
    }
    partitions = least;
  }

  private double bestSplit(int set, double[] others) {
    int splittable = set ^ Integer.highestOneBit(set);
    double best = weeks[set];
    for (int rest = splittable; rest != 0; rest = (rest - 1) & splittable) {
      double split = weeks[set ^ rest] + others[rest];
      if (split < best) {
        best = split;
      }
    }
    return best;
  }
}
