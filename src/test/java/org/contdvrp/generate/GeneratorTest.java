package org.contdvrp.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.contdvrp.ConTdvrp;
import org.contdvrp.generate.Recipe.Layout;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aDriverEachIsAlwaysAPlan(
      @ForAll boolean small,
      @ForAll Layout layout,
      @ForAll @DoubleRange(min = 1, max = 40) double capacity,
      @ForAll @DoubleRange(min = 0.0001, max = 150) @Scale(4) double drivingTime,
      @ForAll @IntRange(max = 10) int service,
      @ForAll long seed) {
    Shape shape = small ? Shape.SMALL : Shape.LARGE;
    double shiftEnd = service + drivingTime;
    Instance instance =
        Generator.generate(
            new Recipe(
                shape, layout, 20, 3, 0.5, capacity, shiftEnd, 0, service, seed, Extras.NONE));

    for (String name : SpeedProfile.names()) {
      Instance inTraffic = instance.withTraffic(Traffic.of(SpeedProfile.named(name, shiftEnd)));
      assertThat(ConTdvrp.check(inTraffic, driverEach(instance)).violations()).isEmpty();
    }
  }

  @Test
  void theSeedDecidesTheInstance() {
    Instance first = large(Layout.CLUSTERED, 0.7, 1);

    assertThat(large(Layout.CLUSTERED, 0.7, 1)).isEqualTo(first);
    assertThat(large(Layout.CLUSTERED, 0.7, 2).customers())
        .doesNotContainAnyElementsOf(first.customers());
  }

  @ParameterizedTest
  @CsvSource({"0.001, 400, 410", "0.7, 1330, 1470", "1, 2000, 2000"})
  void visitsFollowTheFrequency(double frequency, int least, int most) {
    List<Customer> customers = large(Layout.UNIFORM, frequency, 1).customers();

    assertThat(customers).noneMatch(customer -> customer.visits().isEmpty());
    assertThat(customers.stream().mapToInt(customer -> customer.visits().size()).sum())
        .isBetween(least, most);
  }

  @Test
  void clustersLeaveMuchOfTheMapEmpty() {
    assertThat(occupiedCells(large(Layout.UNIFORM, 0.7, 1))).isGreaterThan(90);
    assertThat(occupiedCells(large(Layout.CLUSTERED, 0.7, 1))).isLessThan(70);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3, 0.7, 15, 35, 5, 1, customers",
    "9, 0, 0.7, 15, 35, 5, 1, days",
    "9, 3, 70, 15, 35, 5, 1, frequency",
    "9, 3, NaN, 15, 35, 5, 1, frequency",
    "9, 3, 0.7, 0.5, 35, 5, 1, capacity",
    "9, 3, 0.7, 15, 1, 5, 1, shift",
    "9, 3, 0.7, 15, 35, -5, 1, spread",
    "9, 3, 0.7, 15, 35, 5, -1, service"
  })
  void anImpossibleRecipeNamesItsFault(
      int customers,
      int days,
      double frequency,
      double capacity,
      double shiftEnd,
      double spread,
      double service,
      String fault) {
    assertThatThrownBy(
            () ->
                new Recipe(
                    Shape.SMALL,
                    Layout.UNIFORM,
                    customers,
                    days,
                    frequency,
                    capacity,
                    shiftEnd,
                    spread,
                    service,
                    1,
                    Extras.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fault);
  }

  private static Instance large(Layout layout, double frequency, long seed) {
    return Generator.generate(
        new Recipe(Shape.LARGE, layout, 400, 5, frequency, 200, 1000, 30, 0, seed, Extras.NONE));
  }

  private static Plan driverEach(Instance instance) {
    List<Route> routes = new ArrayList<>();
    for (Customer customer : instance.customers()) {
      for (Visit visit : customer.visits()) {
        routes.add(new Route(visit.day(), Integer.parseInt(customer.id()), List.of(customer.id())));
      }
    }
    return new Plan(routes);
  }

  /** Counts the cells of a ten by ten grid that hold a customer. */
  private static long occupiedCells(Instance instance) {
    double cell = Shape.LARGE.side() / 10;
    return instance.customers().stream()
        .map(Customer::location)
        .map(at -> new Location(Math.floor(at.x() / cell), Math.floor(at.y() / cell)))
        .distinct()
        .count();
  }
}
