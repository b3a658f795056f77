package org.contdvrp.exact.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/**
 * Seeded instances of one day with any mix of the rules that routes cover, and with round figures
 * that tie, steep changes of speed, missing roads, and twins whose visits take no time or room.
 */
final class DayInstances {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final boolean round;
  private final double unit;

  private DayInstances(long seed) {
    random = new SplittableRandom(seed);
    round = chance(0.5);
    unit = pick(0.1, 1.0, 1.0, 600.0);
  }

  static Instance random(long seed, int customers) {
    return new DayInstances(seed).build("day-" + seed, customers);
  }

  private Instance build(String name, int size) {
    boolean windows = chance(0.6);
    boolean twins = chance(0.2);
    List<Customer> customers = new ArrayList<>();
    for (int id = 1; id <= size; id++) {
      boolean twin = twins && id > 1 && chance(0.5);
      double opens = time(0, 30);
      TimeWindow window =
          windows && chance(0.7) ? new TimeWindow(opens, opens + time(4, 30)) : TimeWindow.ALWAYS;
      Visit visit = new Visit(1, twin ? 0 : random.nextInt(5), twin ? 0 : time(0, 3), window);
      Location location =
          twin ? customers.get(id - 2).location() : new Location(time(-6, 6), time(-6, 6));
      customers.add(
          new Customer(
              "c" + id, "", location, List.of(visit), null, chance(0.6) ? time(2, 14) : null));
    }
    Instance instance =
        new Instance(name, 1, new Location(0, 0), customers, rules(size))
            .withTraffic(traffic(size + 1));
    return chance(0.2)
        ? instance.withDistances(new Distances.Explicit(roads(size + 1), false))
        : instance;
  }

  private Rules rules(int size) {
    double shift = time(40, 70);
    return Rules.builder()
        .capacity(chance(0.2) ? NONE : random.nextInt(4, 14))
        .objective(
            pick(
                Objective.TRAVEL,
                Objective.TRAVEL,
                Objective.DURATION,
                Objective.DURATION,
                Objective.DISTANCE,
                Objective.COST))
        .vehicleCost(time(0, 8))
        .departures(pick(Departures.FIXED, Departures.FLEXIBLE, Departures.FLEXIBLE))
        .maxDuration(chance(0.3) ? time(15, 40) : NONE)
        .vehicles(chance(0.3) ? size / 4 + random.nextInt(1, 3) : Rules.UNLIMITED)
        .shiftEnd(chance(0.25) ? NONE : shift)
        .horizon(chance(0.3) ? time(5, 30) : shift)
        .build();
  }

  private Traffic traffic(int sites) {
    double length = time(4, 16);
    List<Double> starts =
        IntStream.range(0, random.nextInt(2, 5)).mapToObj(period -> period * length).toList();
    return switch (random.nextInt(5)) {
      case 0 -> Traffic.CONSTANT;
      case 1, 2 -> Traffic.of(profile(starts));
      case 3 ->
          new Traffic.Speeds(
              List.of(List.of(profile(starts), profile(starts))),
              matrix(sites, () -> random.nextInt(2)));
      default -> new Traffic.RoadTimes(starts, starts.stream().map(start -> roads(sites)).toList());
    };
  }

  private SpeedProfile profile(List<Double> starts) {
    boolean steep = chance(0.3);
    return new SpeedProfile(
        starts,
        starts.stream()
            .map(start -> steep ? pick(0.25, 1.0, 4.0, 50.0) : pick(0.5, 0.8, 1.0, 2.0))
            .toList());
  }

  private Matrix roads(int sites) {
    double instant = pick(0.0, 0.0, 0.15);
    return matrix(sites, () -> chance(0.02) ? NONE : chance(instant) ? 0 : time(1, 12));
  }

  private static Matrix matrix(int sites, DoubleSupplier entry) {
    double[][] rows = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        rows[from][to] = from == to ? 0 : entry.getAsDouble();
      }
    }
    return Matrix.of(rows);
  }

  private double time(int least, int most) {
    return unit * (round ? random.nextInt(least, most + 1) : random.nextDouble(least, most));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
