package org.contdvrp.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A planning problem.
 *
 * @param name a label for people
 * @param days the length of the period (D)
 * @param depot where routes start and end; null only where a matrix gives the distances
 * @param customers the customers, in the order of any matrix
 * @param rules what a plan must obey
 * @param distances how far sites are apart
 * @param traffic how long roads take
 * @param labels how times, days and drivers are shown
 */
public record Instance(
    String name,
    int days,
    @Nullable Location depot,
    List<Customer> customers,
    Rules rules,
    Distances distances,
    Traffic traffic,
    Labels labels) {
  /** The longest period. Later versions may raise it. */
  public static final int MAX_DAYS = 366;

  /** Checks that the parts fit together. */
  public Instance {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(rules, "rules");
    Objects.requireNonNull(distances, "distances");
    Objects.requireNonNull(traffic, "traffic");
    customers = List.copyOf(customers);
    Require.that(days >= 1 && days <= MAX_DAYS, "an instance has 1 to " + MAX_DAYS + " days");
    Require.that(labels.days().isEmpty() || labels.days().size() == days, "name every day or none");
    checkCustomers(customers, days, rules, labels);
    if (distances instanceof Distances.Explicit explicit) {
      checkSize(explicit.matrix(), customers);
    } else {
      Require.that(
          depot != null && customers.stream().allMatch(customer -> customer.location() != null),
          "give the depot and every customer a location, or give a distance matrix");
    }
    if (traffic instanceof Traffic.Speeds speeds) {
      int given = speeds.profiles().size();
      Require.that(
          given == 1 || given == days, "give speeds once, or for each of the " + days + " days");
      checkSize(speeds.roadClasses(), customers);
    } else if (traffic instanceof Traffic.RoadTimes roadTimes) {
      for (Matrix times : roadTimes.times()) {
        checkSize(times, customers);
      }
    }
  }

  /** An instance on the plane, at constant speed. */
  public Instance(String name, int days, Location depot, List<Customer> customers, Rules rules) {
    this(name, days, depot, customers, rules, Distances.EUCLIDEAN, Traffic.CONSTANT, Labels.NONE);
  }

  /** Returns a copy with other rules. */
  public Instance withRules(Rules newRules) {
    return new Instance(name, days, depot, customers, newRules, distances, traffic, labels);
  }

  /** Returns a copy with other customers, who must fit any matrix. */
  public Instance withCustomers(List<Customer> newCustomers) {
    return new Instance(name, days, depot, newCustomers, rules, distances, traffic, labels);
  }

  /** Returns a copy with other distances. */
  public Instance withDistances(Distances newDistances) {
    return new Instance(name, days, depot, customers, rules, newDistances, traffic, labels);
  }

  /** Returns a copy with other traffic. */
  public Instance withTraffic(Traffic newTraffic) {
    return new Instance(name, days, depot, customers, rules, distances, newTraffic, labels);
  }

  /** Returns a copy with only the customers that pass the test, and matrices cut to match. */
  public Instance keeping(Predicate<Customer> test) {
    int[] sites =
        IntStream.rangeClosed(0, customers.size())
            .filter(site -> site == 0 || test.test(customers.get(site - 1)))
            .toArray();
    if (sites.length == customers.size() + 1) {
      return this;
    }
    List<Customer> kept =
        Arrays.stream(sites).skip(1).mapToObj(site -> customers.get(site - 1)).toList();
    Distances keptDistances =
        distances instanceof Distances.Explicit explicit
            ? new Distances.Explicit(explicit.matrix().select(sites), explicit.geographic())
            : distances;
    return new Instance(
        name, days, depot, kept, rules, keptDistances, trafficBetween(sites), labels);
  }

  private Traffic trafficBetween(int[] sites) {
    if (traffic instanceof Traffic.RoadTimes roadTimes) {
      return new Traffic.RoadTimes(
          roadTimes.starts(),
          roadTimes.times().stream().map(times -> times.select(sites)).toList());
    }
    Traffic.Speeds speeds = (Traffic.Speeds) traffic;
    Matrix classes = speeds.roadClasses();
    return classes == null ? speeds : new Traffic.Speeds(speeds.profiles(), classes.select(sites));
  }

  private static void checkCustomers(
      List<Customer> customers, int days, Rules rules, Labels labels) {
    Set<String> ids = new HashSet<>();
    for (Customer customer : customers) {
      String who = "customer " + customer.id();
      Require.that(ids.add(customer.id()), who + " appears twice; ids must differ");
      Require.that(
          customer.visits().stream().allMatch(visit -> visit.day() <= days),
          who + " has a visit after day " + days + ", the last");
      Integer driver = customer.driver();
      if (driver != null && driver > rules.vehicles()) {
        String name =
            driver <= labels.drivers().size() ? " (" + labels.drivers().get(driver - 1) + ")" : "";
        throw new InputException(
            who + " needs driver " + driver + name + "; allow at least that many vehicles");
      }
    }
  }

  private static void checkSize(@Nullable Matrix matrix, List<Customer> customers) {
    if (matrix != null && matrix.size() != customers.size() + 1) {
      throw new InputException(
          "a matrix has "
              + matrix.size()
              + " rows, but the depot and customers need "
              + (customers.size() + 1));
    }
  }
}
