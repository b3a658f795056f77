package org.contdvrp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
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
import org.contdvrp.problem.Feature;

/** Seeded instances small enough for {@link BruteForce}, with the cases that break solvers. */
public final class TinyInstances {
  private static final double HORIZON = 50;

  private final SplittableRandom random;
  private final Set<Feature> extensions;

  private TinyInstances(long seed, Set<Feature> extensions) {
    random = new SplittableRandom(seed);
    this.extensions = extensions;
  }

  /**
   * Returns an instance of one to three days. By chance it has a depot off the origin, service
   * times that differ by day, a binding spread, customers with no visit, customers at one address
   * with no service time, a small fleet, speeds per day or arc, or matrices with missing roads that
   * break the triangle inequality. Some have no plan.
   */
  public static Instance random(long seed, int customers, Feature... extensions) {
    return new TinyInstances(seed, Set.of(extensions)).build("tiny-" + seed, customers);
  }

  private Instance build(String name, int size) {
    int days = chance(0.1) ? 1 : random.nextInt(2, 4);
    List<Customer> customers = new ArrayList<>();
    Location shared = location();
    boolean sharing = chance(0.3);
    for (int id = 1; id <= size; id++) {
      boolean neighbour = sharing && id <= 3;
      customers.add(customer(id, neighbour ? shared : location(), days, neighbour));
    }
    Distances distances =
        chance(0.2) ? new Distances.Explicit(roads(size + 1, 0.08), false) : Distances.EUCLIDEAN;
    return new Instance(
        name,
        days,
        location(),
        customers,
        rules(),
        distances,
        traffic(size + 1, days),
        Labels.NONE);
  }

  private Customer customer(int id, Location location, int days, boolean instant) {
    List<Visit> visits = new ArrayList<>();
    double frequency = chance(0.08) ? 0 : 0.75;
    double opens = random.nextDouble(0, 22);
    TimeWindow window =
        uses(Feature.TIME_WINDOWS) && chance(0.7)
            ? new TimeWindow(opens, opens + random.nextDouble(8, 20))
            : TimeWindow.ALWAYS;
    for (int day = 1; day <= days; day++) {
      if (chance(frequency)) {
        visits.add(
            new Visit(
                day,
                random.nextInt(instant ? 0 : 1, 4),
                instant ? 0 : random.nextDouble(0, 3),
                chance(0.2) ? TimeWindow.ALWAYS : window));
      }
    }
    Integer driver = uses(Feature.FIXED_DRIVERS) && chance(0.4) ? random.nextInt(1, 3) : null;
    Double price = uses(Feature.COST_OBJECTIVE) && chance(0.8) ? random.nextDouble(2, 14) : null;
    return new Customer(Integer.toString(id), "", location, visits, driver, price);
  }

  private Rules rules() {
    Rules.Builder rules =
        Rules.builder()
            .horizon(HORIZON)
            .capacity(chance(0.15) ? Double.POSITIVE_INFINITY : random.nextInt(4, 12))
            .shiftEnd(HORIZON)
            .maxSpread(chance(0.1) ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 6))
            .vehicles(chance(0.25) ? random.nextInt(2, 4) : Rules.UNLIMITED);
    if (!uses(Feature.SEVERAL_TRIPS) && chance(0.6)) {
      rules.shiftEnd(chance(0.3) ? Double.POSITIVE_INFINITY : random.nextDouble(26, 40));
    }
    if (uses(Feature.FLEXIBLE_DEPARTURES)) {
      rules.departures(Departures.FLEXIBLE);
    }
    if (uses(Feature.SEVERAL_TRIPS)) {
      rules.maxTrips(2).capacity(random.nextInt(3, 7)).vehicles(2);
    }
    if (uses(Feature.LOADING)) {
      rules.loadingShare(0.2);
    }
    if (uses(Feature.DURATION_LIMIT)) {
      rules.maxTripDuration(random.nextDouble(20, 32)).maxDuration(random.nextDouble(24, 45));
    }
    if (uses(Feature.COST_OBJECTIVE)) {
      rules.vehicleCost(random.nextDouble(0, 8)).distanceCost(random.nextDouble(0.5, 1.5));
    }
    return rules.objective(objective()).build();
  }

  private Objective objective() {
    if (uses(Feature.COST_OBJECTIVE)) {
      return Objective.COST;
    }
    if (uses(Feature.FLEET_OBJECTIVE)) {
      return Objective.VEHICLES_DISTANCE;
    }
    if (uses(Feature.DISTANCE_OBJECTIVE)) {
      return Objective.DISTANCE;
    }
    return chance(0.25) ? Objective.DURATION : Objective.TRAVEL;
  }

  private Traffic traffic(int sites, int days) {
    return switch (random.nextInt(7)) {
      case 0 -> Traffic.CONSTANT;
      case 1 ->
          new Traffic.Speeds(Stream.generate(() -> List.of(profile())).limit(days).toList(), null);
      case 2, 3 ->
          new Traffic.Speeds(
              List.of(List.of(profile(), profile())), matrix(sites, () -> random.nextInt(2)));
      case 4 ->
          new Traffic.RoadTimes(
              List.of(0.0, 7.0, 16.0),
              List.of(roads(sites, 0.05), roads(sites, 0), roads(sites, 0)));
      default -> Traffic.of(SpeedProfile.named(chance(0.5) ? "p2" : "p3", 35));
    };
  }

  private SpeedProfile profile() {
    return SpeedProfile.equalPeriods(
        random.nextDouble(15, 40), random.doubles(3, 0.6, 1.6).boxed().toList());
  }

  private Matrix roads(int sites, double missing) {
    return matrix(
        sites, () -> chance(missing) ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 10));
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

  private Location location() {
    return new Location(random.nextDouble(1, 10), random.nextDouble(1, 10));
  }

  private boolean uses(Feature extension) {
    return extensions.contains(extension);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
