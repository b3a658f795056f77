package org.contdvrp.exact.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.contdvrp.exact.weeks.WeekCosts;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on every set of customers that one driver could have. A set's week costs at least
 * its best tour on each day, and the other customers cost at least their best partition. Bit c - 1
 * of a set stands for node c.
 */
public final class DriverSets {
  private static final int MOST_CUSTOMERS = SubsetTours.MOST_STOPS;

  /** The most weeks that are searched for one cutoff. */
  private static final int MOST_SEARCHES = 5_000;

  /** Windows and rules on trips leave the first bounds weaker, so there more weeks are searched. */
  private static final int MOST_BATCHES = 50;

  /** The searches in a batch, after which new partitions may spare many of the others. */
  private static final int BATCH = 1_000;

  /** A week that is ruled out is placed this share beyond the cutoff, clear of rounding. */
  private static final double BEYOND = 1e-6;

  /** The most polls of one week's search, about two million steps. */
  private static final int MOST_POLLS = 500;

  /** Room for floating-point error in a week's cost, as a share of it. */
  private static final double ROUNDING = 2e-8;

  /** What serving and loading cost in every plan. */
  final double service;

  private final Run run;
  private final Problem problem;
  private final WorkGuard guard;
  private final List<SubsetTours> tours;

  private final Members members;
  private final int everyone;

  private final double[] weeks;
  private final BitSet settled = new BitSet();
  private final Set<Integer> knownWeeks = new LinkedHashSet<>();

  /** The least cost of each set of customers, shared among the carrier and all drivers but one. */
  private double[] partitions;

  /** Built when first needed. */
  private @Nullable WeekCosts exactWeeks;

  private boolean tried;
  private int pollsLeft = Integer.MAX_VALUE;

  private DriverSets(Run run, List<SubsetTours> tours) {
    this.run = run;
    this.tours = tours;
    problem = run.problem();
    guard = new WorkGuard(() -> run.stopped() || --pollsLeft < 0, WorkGuard.MOST_BYTES);
    service = problem.driver().costs().ofService(problem);
    everyone = (1 << problem.customers()) - 1;
    weeks = new double[everyone + 1];
    members = new Members(problem);
    Arrays.setAll(
        weeks, set -> members.allow(bits(set), 0) ? bestTours(set) : Double.POSITIVE_INFINITY);
    partitions = new double[everyone + 1];
    partition();
  }

  /** Returns the sets, or null where there are too many customers or the run has stopped. */
  public static @Nullable DriverSets enumerate(Run run) {
    Problem problem = run.problem();
    if (problem.customers() > MOST_CUSTOMERS) {
      return null;
    }
    List<SubsetTours> tours = new ArrayList<>();
    for (int day = 0; day < problem.days(); day++) {
      if (run.stopped()) {
        return null;
      }
      tours.add(new SubsetTours(problem, day, run::stopped));
    }
    return new DriverSets(run, tours);
  }

  /** Returns the set that holds one node. */
  public static int of(int node) {
    return 1 << (node - 1);
  }

  /** Returns the sets that a plan within the cutoff can use. */
  public IntStream within(double cutoff) {
    return IntStream.rangeClosed(1, everyone)
        .filter(set -> Double.isFinite(leastPlanWith(set)) && leastPlanWith(set) <= cutoff);
  }

  /** Returns an objective that no plan beats; infinite where there is no plan. */
  public double lowerBound() {
    double byCarrier =
        IntStream.rangeClosed(1, problem.customers()).mapToDouble(problem::carrierCost).sum();
    return IntStream.rangeClosed(1, everyone)
        .mapToDouble(this::leastPlanWith)
        .reduce(byCarrier, Math::min);
  }

  /** Returns a cost of driving and of the vehicle that no week of a set beats. */
  public double week(int set) {
    return weeks[set];
  }

  /** Returns how much more than its best tours a set's week can cost within a cutoff. */
  public double spare(int set, double cutoff) {
    return allowance(set, cutoff) - bestTours(set);
  }

  /** Returns a cost that some customers never beat, with the carrier and all drivers but one. */
  double shared(int customers) {
    return partitions[customers];
  }

  /** Returns the sets whose cheapest week has been found, where its times are hard for a solver. */
  Set<Integer> knownWeeks() {
    return knownWeeks;
  }

  /** Returns the cheapest week of one of those sets. */
  List<Route> routes(int set, int driver) {
    return Objects.requireNonNull(exactWeeks).routes(bits(set), driver);
  }

  public SubsetTours tours(int day) {
    return tours.get(day);
  }

  /** Raises the bounds of the sets within a cutoff by what all the rules add to their weeks. */
  public void tighten(double cutoff) {
    if (problem.hasWindows()
        || TimeLimits.heldAtDepot(problem)
        || Double.isFinite(problem.driver().longestTrip())) {
      int batches = 1;
      while (searchWeeks(cutoff, BATCH) && batches < MOST_BATCHES) {
        batches++;
      }
    } else {
      searchWeeks(cutoff, MOST_SEARCHES);
    }
  }

  /** Searches the most promising open sets, and returns whether others may be left. */
  private boolean searchWeeks(double cutoff, int most) {
    List<Integer> open =
        within(cutoff)
            .filter(set -> !settled.get(set))
            .boxed()
            .sorted(Comparator.comparingDouble(this::leastPlanWith))
            .limit(most)
            .toList();
    boolean raised = false;
    for (int set : open) {
      if (run.stopped()) {
        return false;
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
    return open.size() == most;
  }

  /**
   * Returns the least cost of a set's week without service, or the limit where that is lower. It is
   * NaN where the search would take too long.
   */
  private double searchWeek(int set, double limit) {
    double serving = 0;
    for (SubsetTours day : tours) {
      serving += day.service(set);
    }
    serving *= problem.driver().costs().standing() * (1 + problem.rules().loadingShare());
    try {
      if (!tried) {
        tried = true;
        exactWeeks = new WeekCosts(run, guard);
      }
      if (exactWeeks == null) {
        return Double.NaN;
      }
      pollsLeft = MOST_POLLS;
      double cost =
          exactWeeks.raise(bits(set), Math.min(limit + serving, exactWeeks.ceiling()), guard);
      if (!exactWeeks.exact(bits(set))) {
        return limit;
      }
      if (problem.flexible() || TimeLimits.heldAtDepot(problem)) {
        knownWeeks.add(set);
      }
      return Math.min(limit, cost * (1 - ROUNDING) - serving);
    } catch (WorkGuard.Halt tooMuch) {
      return Double.NaN;
    }
  }

  private long bits(int set) {
    return members.those(node -> (set & of(node)) != 0);
  }

  private double leastPlanWith(int set) {
    return service + weeks[set] + partitions[everyone ^ set];
  }

  private double allowance(int set, double cutoff) {
    return cutoff - service - partitions[everyone ^ set];
  }

  private double bestTours(int set) {
    double sum = vehicleCost(set);
    for (SubsetTours day : tours) {
      sum += day.cost(set);
    }
    return sum;
  }

  private double vehicleCost(int set) {
    double daily = problem.driver().costs().day();
    return daily == 0 ? 0 : daily * tours.stream().filter(day -> day.subset(set) != 0).count();
  }

  /** Where the run stops halfway, the partitions stay as they were: weaker, and still bounds. */
  private void partition() {
    int vehicles = problem.rules().vehicles();
    int others = vehicles < problem.customers() ? vehicles - 1 : vehicles;
    double[] least = Splits.least(weeks, others, bit -> problem.carrierCost(bit + 1), run::stopped);
    partitions = least == null ? partitions : least;
  }
}
