package org.contdvrp.bound.weeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.bound.weeks.master.WeekMaster;
import org.contdvrp.bound.weeks.master.WeekPrices;
import org.contdvrp.bound.weeks.master.WeekSearchRun;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeekBoundTest {
  private static final Settings UNLIMITED =
      Settings.builder().timeLimit(Double.POSITIVE_INFINITY).threads(1).diagnose(false).build();

  private static Instance tiny(long seed, int customers, String rules) {
    Feature[] features =
        Stream.of(rules.split(" "))
            .filter(name -> !name.isEmpty())
            .map(Feature::valueOf)
            .toArray(Feature[]::new);
    return TinyInstances.random(seed, customers, features)
        .keeping(customer -> !customer.visits().isEmpty());
  }

  private static BoundDeadline noDeadline(Instance instance) {
    return new BoundDeadline(new Run(instance, UNLIMITED), Double.POSITIVE_INFINITY, () -> false);
  }

  private static double bound(Instance instance, int threads, BooleanSupplier stop) {
    BoundDeadline deadline = noDeadline(instance);
    WeekBound.raise(deadline, 0, threads, stop, null);
    return deadline.run().lowerBound();
  }

  private static Instance withoutSpread(Instance instance) {
    return instance.withRules(
        instance.rules().toBuilder().maxSpread(Double.POSITIVE_INFINITY).build());
  }

  /** Returns the least cost of one driver for some series, by brute force. */
  private static double weekCost(Problem problem, int set) {
    Instance own =
        problem.instance().keeping(customer -> (set >> problem.node(customer.id()) & 1) != 0);
    List<Customer> served =
        own.customers().stream().map(customer -> customer.withCarrierPrice(null)).toList();
    Rules rules = own.rules().toBuilder().vehicles(1).build();
    return BruteForce.optimum(own.withCustomers(served).withRules(rules));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "TIME_WINDOWS",
        "DURATION_LIMIT DISTANCE_OBJECTIVE",
        "COST_OBJECTIVE TIME_WINDOWS"
      })
  void pricingListsJustTheWeeksThatBruteForceFindsCheap(String rules) {
    int listed = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
      Instance instance = withoutSpread(tiny(seed, 6, rules));
      Schedule plan =
          ConTdvrp.solve(instance, UNLIMITED.toBuilder().iterations(50).build()).schedule();
      if (plan == null || plan.vehicles() == 0) {
        continue;
      }
      BoundDeadline deadline = noDeadline(instance);
      Problem problem = deadline.run().problem();
      TourRules tours = new TourRules(problem);
      WeekSearchRun search = new WeekSearchRun(deadline, tours, plan, 1 + seed % 2, () -> false);
      WeekMaster master = new WeekMaster(search);
      Random random = new Random(seed);
      WeekPrices fitted = master.prices(1);
      for (double[] day : fitted.byDay()) {
        Arrays.setAll(day, stop -> day[stop] * random.nextDouble(-0.3, 2.5));
      }
      double threshold = random.nextDouble(-5, 5);
      SetList found = new WeekPricing(search, master).list(fitted, threshold);
      for (int set = 2; set < 2 << problem.seriesCount(); set += 2) {
        long[] week = {set};
        double worth =
            IntStream.of(SetList.members(week)).mapToDouble(stop -> fitted.series()[stop]).sum();
        assertThat(Math.min(threshold, found.get(week)))
            .as("%s, set %d", instance.name(), set)
            .isCloseTo(Math.min(threshold, weekCost(problem, set) - worth), within(1e-4));
      }
      listed += found.size();
    }
    assertThat(listed).isGreaterThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "6, 0.98, ''",
    "6, 0.98, TIME_WINDOWS DURATION_LIMIT",
    "6, 0.98, COST_OBJECTIVE",
    "5, 0.8, FIXED_DRIVERS",
    "3, 0.95, FLEXIBLE_DEPARTURES TIME_WINDOWS DURATION_LIMIT DISTANCE_OBJECTIVE"
  })
  void staysJustBelowTheOptimumWithNoSpread(int customers, double leastShare, String rules) {
    List<Double> shares = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
      Instance instance = withoutSpread(tiny(seed, customers, rules));
      double optimum = BruteForce.optimum(instance);
      double bound = bound(instance, 1 + seed % 2, () -> false);
      assertThat(bound).as(instance.name()).isLessThanOrEqualTo(optimum);
      if (bound > 0) {
        shares.add(bound / optimum);
      }
    }
    assertThat(shares).hasSizeGreaterThan(3);
    assertThat(shares.stream().mapToDouble(share -> share).average().orElseThrow())
        .isGreaterThan(leastShare);
  }

  @Test
  void holdsWhereverItIsStopped() {
    Instance instance =
        ConTdvrp.read(
            Path.of("instances-small/gen-12-1.vrp"), Map.of("profile", "p3", "max-spread", "none"));
    double optimum = ConTdvrp.prove(instance, UNLIMITED).schedule().objective();
    Set<Double> bounds = new TreeSet<>();
    for (int polls = 1; polls < 100_000; polls *= 3) {
      AtomicInteger left = new AtomicInteger(polls);
      bounds.add(bound(instance, 1, () -> left.decrementAndGet() < 0));
    }
    assertThat(bounds)
        .hasSizeGreaterThan(1)
        .allMatch(bound -> bound <= optimum)
        .anyMatch(bound -> bound > 0.97 * optimum);
  }
}
