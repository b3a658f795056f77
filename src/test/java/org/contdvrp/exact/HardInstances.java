package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.BruteForce.Optimum;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Seeded instances with any mix of rules, and with what brings false proofs out: times from hours
 * to seconds, round figures that tie, steep changes of speed, roads of zero time, twins at one
 * address, and too many customers for the driver sets.
 */
final class HardInstances {
  private static final int BEYOND_DRIVER_SETS = 19;

  /** How many customers there are, and whether brute force can tell the optimum. */
  enum Size {
    /** Two to six. */
    TINY,
    /** A tiny instance, and customers who each have a day to themselves, whose costs add up. */
    PADDED,
    /** About twenty on the same days. */
    CROWDED
  }

  private final SplittableRandom random;
  private final long seed;
  private final Size size;
  private final double unit;
  private final boolean round;
  private final boolean core;
  private final boolean flexible;
  private final boolean severalTrips;
  private final boolean windows;
  private final boolean fixedDrivers;
  private final boolean twins;
  private final int days;
  private final int sharingDays;
  private final Instance instance;

  HardInstances(long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    size = chance(0.7) ? Size.TINY : chance(0.8) ? Size.PADDED : Size.CROWDED;
    unit = pick(0.1, 1.0, 1.0, 10.0, 600.0, 1000.0, 2000.0);
    round = chance(0.65);
    core = chance(0.2);
    flexible = uses(0.5);
    severalTrips = uses(0.25);
    windows = uses(0.5);
    fixedDrivers = uses(0.2);
    twins = chance(0.3);
    days = random.nextInt(1, 4);
    int most = 6 - (flexible ? 1 : 0) - (severalTrips ? 1 : 0) - (flexible && days == 3 ? 1 : 0);
    sharingDays =
        size == Size.CROWDED
            ? random.nextInt(BEYOND_DRIVER_SETS, 23)
            : Math.max(2, most - random.nextInt(3));
    instance = build(size == Size.PADDED ? BEYOND_DRIVER_SETS - sharingDays : 0);
  }

  Instance instance() {
    return instance;
  }

  Size size() {
    return size;
  }

  /**
   * Returns the optimum by brute force, or null where there are too many customers for it.
   *
   * @param slack by how much the limits on time may be passed
   */
  @Nullable Optimum optimum(double slack) {
    if (size == Size.CROWDED) {
      return null;
    }
    Instance loose = loosened(slack);
    List<Customer> all = loose.customers();
    Optimum sum = BruteForce.best(loose.keeping(all.subList(0, sharingDays)::contains));
    for (Customer loner : all.subList(sharingDays, all.size())) {
      Optimum alone = BruteForce.best(loose.keeping(loner::equals));
      sum =
          new Optimum(
              Math.max(sum.vehicles(), alone.vehicles()), sum.objective() + alone.objective());
    }
    return sum;
  }

  private Instance loosened(double slack) {
    Rules rules = instance.rules();
    UnaryOperator<Visit> later =
        visit ->
            new Visit(
                visit.day(),
                visit.demand(),
                visit.serviceTime(),
                new TimeWindow(visit.window().opens(), visit.window().closes() + slack));
    return instance
        .withCustomers(
            instance.customers().stream()
                .map(who -> who.withVisits(who.visits().stream().map(later).toList()))
                .toList())
        .withRules(
            rules.toBuilder()
                .shiftEnd(rules.shiftEnd() + slack)
                .maxSpread(rules.maxSpread() + slack)
                .maxTripDuration(rules.maxTripDuration() + slack)
                .maxDuration(rules.maxDuration() + slack)
                .build());
  }

  private Instance build(int loners) {
    List<Customer> customers = new ArrayList<>();
    for (int index = 0; index < sharingDays; index++) {
      Customer twin =
          twins && index > 0 && chance(0.6) ? customers.get(random.nextInt(index)) : null;
      customers.add(customer(Integer.toString(index + 1), twin));
    }
    for (int day = days + 1; day <= days + loners; day++) {
      customers.add(new Customer("day" + day, location(), List.of(new Visit(day, 1, 0))));
    }
    Location depot = chance(0.1) ? customers.get(0).location() : new Location(0, 0);
    List<Location> sites =
        Stream.concat(Stream.of(depot), customers.stream().map(Customer::location)).toList();
    Distances distances =
        chance(0.2) ? new Distances.Explicit(roads(sites), false) : Distances.EUCLIDEAN;
    return new Instance(
        "hard-" + seed,
        days + loners,
        depot,
        customers,
        rules(),
        distances,
        traffic(sites, days + loners),
        Labels.NONE);
  }

  private Customer customer(String id, @Nullable Customer twin) {
    if (twin != null && chance(0.5)) {
      return new Customer(
          id, "", twin.location(), twin.visits(), twin.driver(), twin.carrierPrice());
    }
    List<Visit> visits = new ArrayList<>();
    double opens = windows && chance(0.6) ? time(0, 20) : -1;
    for (int day = 1; day <= days; day++) {
      if (chance(0.75) || (day == days && visits.isEmpty())) {
        TimeWindow window =
            opens < 0 ? TimeWindow.ALWAYS : new TimeWindow(opens, Math.max(opens, time(8, 40)));
        double service = chance(twins ? 0.7 : 0.25) ? 0 : time(0, 4);
        visits.add(new Visit(day, random.nextInt(5), service, window));
      }
    }
    return new Customer(
        id,
        "",
        twin == null ? location() : twin.location(),
        visits,
        fixedDrivers && chance(0.4) ? random.nextInt(1, 3) : null,
        chance(0.6) ? time(2, 20) : null);
  }

  private Rules rules() {
    double none = Double.POSITIVE_INFINITY;
    double shift = time(35, 70);
    Rules.Builder rules =
        Rules.builder()
            .capacity(chance(0.15) ? none : random.nextInt(4, severalTrips ? 8 : 14))
            .maxSpread(chance(0.1) ? none : chance(0.15) ? 0 : time(0, 8))
            .objective(core ? pick(Objective.TRAVEL, Objective.DURATION) : pick(Objective.values()))
            .vehicleCost(time(0, 8))
            .distanceCost(pick(0.5, 1.0, 1.5))
            .departures(flexible ? Departures.FLEXIBLE : Departures.FIXED)
            .maxTrips(severalTrips ? random.nextInt(2, 4) : 1)
            .loadingShare(uses(0.2) ? pick(0.2, 0.5) : 0)
            .maxTripDuration(uses(0.15) ? time(22, 40) : none)
            .maxDuration(uses(0.15) ? time(25, 55) : none);
    if (chance(0.4)) {
      int least = size == Size.CROWDED ? 5 : fixedDrivers ? 2 : 1;
      rules.vehicles(least + random.nextInt(3));
    }
    // Brute force lets no trip leave after the horizon, as one may that follows another.
    return flexible && severalTrips
        ? rules.shiftEnd(shift).build()
        : rules
            .shiftEnd(chance(0.25) ? none : shift)
            .horizon(chance(0.3) ? time(12, 30) : shift)
            .build();
  }

  private Traffic traffic(List<Location> sites, int allDays) {
    return switch (random.nextInt(8)) {
      case 0 -> Traffic.CONSTANT;
      case 1 -> Traffic.of(profile());
      case 2 ->
          new Traffic.Speeds(
              Stream.generate(() -> List.of(profile())).limit(allDays).toList(), null);
      case 3 ->
          new Traffic.Speeds(
              List.of(List.of(profile(), profile())), matrix(sites, () -> random.nextInt(2)));
      default -> {
        List<Double> starts = periods();
        yield new Traffic.RoadTimes(starts, starts.stream().map(start -> roads(sites)).toList());
      }
    };
  }

  private SpeedProfile profile() {
    List<Double> starts = periods();
    boolean steep = chance(0.5);
    return new SpeedProfile(
        starts,
        starts.stream()
            .map(
                start ->
                    steep ? pick(0.05, 0.25, 1.0, 1.0, 4.0, 50.0) : pick(0.5, 0.8, 1.0, 1.25, 2.0))
            .toList());
  }

  private List<Double> periods() {
    double length = time(4, 16);
    return IntStream.range(0, random.nextInt(2, 4)).mapToObj(period -> period * length).toList();
  }

  private Matrix roads(List<Location> sites) {
    double instant = pick(0.0, 0.1, 0.25);
    double missing = size != Size.PADDED && chance(0.15) ? 0.05 : 0;
    return matrix(
        sites,
        () -> chance(missing) ? Double.POSITIVE_INFINITY : chance(instant) ? 0 : time(1, 12));
  }

  /** Sites at one address have the same roads. */
  private static Matrix matrix(List<Location> sites, DoubleSupplier entry) {
    double[][] rows = new double[sites.size()][sites.size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        int a = sites.indexOf(sites.get(from));
        int b = sites.indexOf(sites.get(to));
        rows[from][to] = a == b ? 0 : a == from && b == to ? entry.getAsDouble() : rows[a][b];
      }
    }
    return Matrix.of(rows);
  }

  private Location location() {
    return new Location(time(-6, 6), time(-6, 6));
  }

  private double time(int least, int most) {
    return unit * (round ? random.nextInt(least, most + 1) : random.nextDouble(least, most));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Draws whether to use a rule beyond the core problem. */
  private boolean uses(double probability) {
    return !core && chance(probability);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
