package org.contdvrp.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.check.Checker;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.published.SolFile;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Distances.Rounding;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Problem;

/**
 * A plan that was read from a {@code .sol} file: one day's routes, which count the customers from
 * 1.
 *
 * @param file its routes and its cost
 */
public record SolPlan(SolFile file) implements StoredPlan {
  @Override
  public InstanceOptions options() {
    return InstanceOptions.NONE;
  }

  @Override
  public Plan plan() {
    throw file.text()
        .fault(
            "a .sol file can be read only together with its instance; turn it into JSON with"
                + " check FILE PLAN.sol --output plan.json");
  }

  /** Also tells where the stated cost is not what the routes cost on this instance. */
  @Override
  public Plan plan(Instance instance, Consumer<String> notices) {
    Plan plan = asWritten(instance, false, notices);
    BigDecimal stated = file.cost();
    if (stated != null) {
      discrepancy(instance, plan, stated)
          .ifPresent(message -> notices.accept(file.text().path() + ": " + message));
    }
    return plan;
  }

  @Override
  public Plan asWritten(Instance instance, boolean anyPeriod, Consumer<String> notices) {
    if (instance.days() > 1) {
      throw file.text()
          .fault(
              "a .sol file holds one day, but the instance has "
                  + instance.days()
                  + "; give a JSON plan or a rota");
    }
    Map<String, String> ids = ids(instance, notices);
    List<Route> routes = new ArrayList<>();
    int unknown = 0;
    for (SolFile.Loop trip : file.trips()) {
      List<String> stops = new ArrayList<>();
      for (String stop : trip.stops()) {
        String id = ids.get(stop);
        if (id != null) {
          stops.add(id);
        } else if (anyPeriod) {
          unknown++;
        } else {
          throw file.text()
              .fault(
                  trip.line(),
                  "there is no customer "
                      + stop
                      + ", as a .sol file counts the instance's customers from 1 to "
                      + ids.size()
                      + "; check that the two files belong together");
        }
      }
      routes.add(new Route(1, trip.driver(), trip.number(), null, stops));
    }
    if (unknown > 0) {
      notices.accept(
          file.text().path() + ": stops beyond the last customer are left out: " + unknown);
    }
    return new Plan(routes);
  }

  /** Returns the id behind each number. Only a file that lists just the ids is taken by them. */
  private Map<String, String> ids(Instance instance, Consumer<String> notices) {
    List<String> ids = new ArrayList<>(instance.customers().stream().map(Customer::id).toList());
    if (ids.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      ids.sort(Comparator.comparingLong(Long::parseLong));
    }
    Map<String, String> counted =
        IntStream.range(0, ids.size())
            .boxed()
            .collect(Collectors.toMap(index -> String.valueOf(index + 1), ids::get));
    Set<String> used = new HashSet<>();
    file.trips().forEach(trip -> used.addAll(trip.stops()));
    if (counted.keySet().containsAll(used) || !used.equals(Set.copyOf(ids))) {
      return counted;
    }
    notices.accept(
        file.text().path() + ": its numbers are read as the instance's ids, not counted from 1");
    return ids.stream().collect(Collectors.toMap(Function.identity(), Function.identity()));
  }

  /** A rounded sum is stated exactly, and an unrounded one to its last digit. */
  private static Optional<String> discrepancy(Instance instance, Plan plan, BigDecimal stated) {
    double cost = stated.doubleValue();
    Schedule schedule = Checker.check(new Problem(instance), plan);
    double length = schedule.distance();
    if (!Double.isFinite(length) || isSame(length, cost) || isSame(schedule.objective(), cost)) {
      return Optional.empty();
    }
    String found = "these routes cost " + Numbers.plain(Math.round(length * 100) / 100.0);
    String given = "the stated " + Numbers.plain(cost);
    double digit = Math.min(0.5, Math.max(stated.ulp().doubleValue(), cost * Rules.TOLERANCE));
    Rounding used = null;
    if (instance.distances() instanceof Distances.Euclidean straight) {
      used = straight.rounding();
      found += used == Rounding.NONE ? " unrounded" : " under --round " + Words.of(used);
      for (Rounding other : List.of(Rounding.NEAREST, Rounding.TRUNC1, Rounding.NONE)) {
        Instance changed = instance.withDistances(new Distances.Euclidean(other));
        double gap = Math.abs(Checker.check(new Problem(changed), plan).distance() - cost);
        if (gap < (other == Rounding.NONE ? digit : Rules.TOLERANCE)) {
          return other == used
              ? Optional.empty()
              : Optional.of(
                  "%s, and %s under --round %s, with which their gap is 0"
                      .formatted(found, given, Words.of(other)));
        }
      }
    }
    return used == null && Math.abs(length - cost) < digit
        ? Optional.empty()
        : Optional.of(found + ", not " + given + "; check that it is for this instance and units");
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) < Rules.TOLERANCE;
  }
}
