package org.contdvrp.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

/** A rule with no {@link Feature} would be ignored by every method, even in a proof. */
class FeaturesTest {
  private static final Visit VISIT = new Visit(1, 1, 1);
  private static final Customer CUSTOMER = new Customer("a", new Location(3, 4), List.of(VISIT));
  private static final Instance PLAIN =
      new Instance("plain", 1, new Location(0, 0), List.of(CUSTOMER), Rules.builder().build());

  /** What every method obeys, or what is no rule. */
  private static final Set<String> CORE =
      Set.of(
          "Instance.name",
          "Instance.days",
          "Instance.depot",
          "Instance.customers",
          "Instance.rules",
          "Instance.distances",
          "Instance.traffic",
          "Instance.labels",
          "Customer.id",
          "Customer.name",
          "Customer.location",
          "Customer.visits",
          "Visit.day",
          "Visit.demand",
          "Visit.serviceTime",
          "Rules.capacity",
          "Rules.shiftEnd",
          "Rules.maxSpread",
          "Rules.vehicles",
          "Rules.horizon");

  private static final List<Gate> GATES =
      List.of(
          new Gate("Customer.driver", Feature.FIXED_DRIVERS, with(CUSTOMER.withDriver(1))),
          new Gate("Visit.window", Feature.TIME_WINDOWS, withWindow(0, 50)),
          new Gate("Visit.window", Feature.TIME_WINDOWS, withWindow(9, Double.POSITIVE_INFINITY)),
          new Gate(
              "Rules.departures",
              Feature.FLEXIBLE_DEPARTURES,
              with(Rules.builder().departures(Departures.FLEXIBLE))),
          new Gate("Rules.maxTrips", Feature.SEVERAL_TRIPS, with(Rules.builder().maxTrips(2))),
          new Gate("Rules.loadingShare", Feature.LOADING, with(Rules.builder().loadingShare(0.1))),
          new Gate(
              "Rules.maxTripDuration",
              Feature.DURATION_LIMIT,
              with(Rules.builder().maxTripDuration(50))),
          new Gate(
              "Rules.maxDuration", Feature.DURATION_LIMIT, with(Rules.builder().maxDuration(50))),
          new Gate("Rules.objective", Feature.DISTANCE_OBJECTIVE, with(Objective.DISTANCE)),
          new Gate("Rules.objective", Feature.COST_OBJECTIVE, with(Objective.COST)),
          new Gate("Rules.objective", Feature.FLEET_OBJECTIVE, with(Objective.VEHICLES_DISTANCE)));

  /** Prices count only under the objective cost, whose feature therefore stands for them. */
  private static final List<Gate> PRICES =
      List.of(
          new Gate(
              "Customer.carrierPrice",
              Feature.COST_OBJECTIVE,
              with(CUSTOMER.withCarrierPrice(1.0))),
          new Gate(
              "Rules.vehicleCost", Feature.COST_OBJECTIVE, with(Rules.builder().vehicleCost(5))),
          new Gate(
              "Rules.distanceCost", Feature.COST_OBJECTIVE, with(Rules.builder().distanceCost(2))));

  /** A component, its feature, and the plain instance with that component off its default. */
  private record Gate(String component, Feature feature, Instance instance) {}

  @Test
  void everyComponentIsCoreOrHasAFeature() {
    Set<String> listed = new HashSet<>(CORE);
    GATES.forEach(gate -> listed.add(gate.component()));
    PRICES.forEach(gate -> listed.add(gate.component()));
    List<String> components = new ArrayList<>();
    for (Object part : parts(PLAIN)) {
      Components.of(part).keySet().forEach(name -> components.add(qualified(part, name)));
    }
    assertThat(components)
        .as(
            "give a new rule a constant in problem.Feature and a line in GATES; only what no method can get wrong goes into CORE")
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void aComponentOffItsDefaultUsesItsFeature() {
    assertThat(usedBy(PLAIN)).isEmpty();
    for (Gate gate : GATES) {
      assertThat(changed(gate.instance())).containsExactly(gate.component());
      assertThat(usedBy(gate.instance())).as(gate.component()).containsExactly(gate.feature());
    }
    assertThat(GATES)
        .extracting(Gate::feature)
        .as("give each feature a line in GATES")
        .contains(Feature.values());
  }

  @Test
  void onlyTheObjectivesOfTimeAreCore() {
    assertThat(Objective.values())
        .filteredOn(objective -> usedBy(with(objective)).isEmpty())
        .containsExactlyInAnyOrder(Objective.TRAVEL, Objective.DURATION);
  }

  @Test
  void aPriceCountsOnlyWhereItsFeatureIsUsed() {
    for (Gate gate : PRICES) {
      assertThat(changed(gate.instance())).containsExactly(gate.component());
      for (Objective objective : Objective.values()) {
        Instance priced =
            gate.instance()
                .withRules(gate.instance().rules().toBuilder().objective(objective).build());
        assertThat(optimum(priced) != optimum(with(objective)))
            .as("whether %s counts under %s", gate.component(), objective)
            .isEqualTo(usedBy(priced).contains(gate.feature()));
      }
    }
  }

  @Test
  void aCoverageNamesTheRulesThatItMisses() {
    Problem problem =
        new Problem(
            withWindow(0, 50).withRules(Rules.builder().maxTrips(2).loadingShare(0.1).build()));
    assertThat(covering(EnumSet.noneOf(Feature.class)).refusal(problem))
        .hasValue(
            "it does not cover time windows, several trips a day or loading times; use another");
    assertThat(covering(Set.of(Feature.SEVERAL_TRIPS, Feature.FIXED_DRIVERS)).refusal(problem))
        .hasValue("it does not cover time windows or loading times; use another");
    Coverage allButOne = covering(EnumSet.complementOf(EnumSet.of(Feature.LOADING)));
    assertThat(allButOne.covers(problem)).isFalse();
    assertThatThrownBy(() -> allButOne.require(problem))
        .isInstanceOf(InputException.class)
        .hasMessage("it does not cover loading times; use another");
    assertThat(covering(Set.copyOf(usedBy(problem.instance()))).covers(problem)).isTrue();
  }

  private static Coverage covering(Set<Feature> features) {
    return new Coverage("it", features, "use another");
  }

  private static List<Feature> usedBy(Instance instance) {
    Problem problem = new Problem(instance);
    return Arrays.stream(Feature.values()).filter(feature -> feature.usedBy(problem)).toList();
  }

  /** The one customer is either served or outsourced. */
  private static double optimum(Instance instance) {
    return Stream.of(
            new Plan(List.of(new Route(1, 1, List.of("a")))), new Plan(List.of(), List.of("a")))
        .map(plan -> ConTdvrp.check(instance, plan))
        .filter(Schedule::feasible)
        .mapToDouble(Schedule::objective)
        .min()
        .orElseThrow();
  }

  /** Names the components, other than the core's, in which an instance is not plain. */
  private static List<String> changed(Instance instance) {
    List<String> changed = new ArrayList<>();
    for (int p = 0; p < parts(PLAIN).size(); p++) {
      Object part = parts(instance).get(p);
      Components.differing(part, parts(PLAIN).get(p))
          .forEach(name -> changed.add(qualified(part, name)));
    }
    changed.removeAll(CORE);
    return changed;
  }

  private static List<Object> parts(Instance instance) {
    Customer customer = instance.customers().get(0);
    return List.of(instance, customer, customer.visits().get(0), instance.rules());
  }

  private static String qualified(Object part, String component) {
    return part.getClass().getSimpleName() + "." + component;
  }

  private static Instance withWindow(double opens, double closes) {
    return with(CUSTOMER.withVisits(List.of(new Visit(1, 1, 1, new TimeWindow(opens, closes)))));
  }

  private static Instance with(Customer customer) {
    return PLAIN.withCustomers(List.of(customer));
  }

  private static Instance with(Objective objective) {
    return with(Rules.builder().objective(objective));
  }

  private static Instance with(Rules.Builder rules) {
    return PLAIN.withRules(rules.build());
  }
}
