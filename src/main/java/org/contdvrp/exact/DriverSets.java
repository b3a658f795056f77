package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.schedule.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on every set of customers that one driver could have. A set's week costs at least
 * its best tour on each day, and the other customers cost at least their best partition. Bit c - 1
 * of a set stands for node c.
 */
final class DriverSets {
  private static final int MOST_CUSTOMERS = SubsetTours.MOST_STOPS;

  private final List<SubsetTours> tours;
  private final double[] weeks;
  private final double[] partitions;
  private final int everyone;
  private final double service;

  private DriverSets(Problem problem, List<SubsetTours> tours) {
    this.tours = tours;
    service = SlotsModel.serviceCost(problem);
    everyone = (1 << problem.customers()) - 1;
    weeks = new double[everyone + 1];
    partitions = new double[everyone + 1];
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
    DriverSets sets = new DriverSets(problem, tours);
    for (int set = 1; set <= sets.everyone; set++) {
      if (stopped.getAsBoolean()) {
        return null;
      }
      sets.price(set);
    }
    return sets;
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

  /** Returns the least objective with the spread and the fleet left aside; may be infinite. */
  double lowerBound() {
    return leastPlanWith(0);
  }

  /** Returns the same for the plans in which one driver has exactly this set. */
  double leastPlanWith(int set) {
    return service + weeks[set] + partitions[everyone ^ set];
  }

  SubsetTours tours(int day) {
    return tours.get(day);
  }

  /** Finds a set's least week and best partition, from those of the sets before it. */
  private void price(int set) {
    for (SubsetTours day : tours) {
      weeks[set] += day.cost(set);
    }
    int others = set ^ Integer.highestOneBit(set);
    double best = weeks[set];
    for (int rest = others; rest != 0; rest = (rest - 1) & others) {
      double split = weeks[set ^ rest] + partitions[rest];
      if (split < best) {
        best = split;
      }
    }
    partitions[set] = best;
  }
}
