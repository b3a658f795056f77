package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"SLOTS,LP", "SLOTS,MPS", "PAPER,LP", "PAPER,MPS"})
  void anotherSolverFindsTheOptimum(Formulation formulation, ModelFormat format)
      throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = TinyInstances.random(seed, 3);
      assertThat(optimum(instance, formulation, format))
          .as(instance.name())
          .isCloseTo(BruteForce.optimum(instance), within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"SLOTS,LP", "SLOTS,MPS", "PAPER,LP", "PAPER,MPS"})
  void customersAtOneAddressFormNoSubtour(Formulation formulation, ModelFormat format)
      throws IOException {
    assertThat(optimum(neighbours("a", "b"), formulation, format)).isCloseTo(10, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void idsStayInComments(ModelFormat format) throws IOException {
    Instance instance = neighbours("a *\\ End: ENDATA", "\u00e9".repeat(90));
    assertThat(ConTdvrp.export(instance, Formulation.PAPER, format))
        .contains("Node 1 is customer a *%5C End%3A ENDATA\n");
    assertThat(optimum(instance, Formulation.PAPER, format)).isCloseTo(10, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"SLOTS", "PAPER"})
  void theShippedModelIsCurrent(Formulation formulation) throws IOException {
    String name = formulation.name().toLowerCase(Locale.ROOT);
    Path shipped = Path.of("models", name + ".lp");
    Instance instance = ConTdvrp.read(Path.of("models/example.vrp"), Map.of("profile", "1,0.5"));
    assertThat(
            Files.readString(shipped)
                .equals(ConTdvrp.export(instance, formulation, ModelFormat.LP)))
        .withFailMessage(
            "%s is out of date; refresh it with ./contdvrp export models/example.vrp"
                + " --profile 1,0.5 --formulation %s --output %s",
            shipped, name, shipped)
        .isTrue();
    assertThat(Highs.optimum(shipped)).isCloseTo(BruteForce.optimum(instance), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"COST_OBJECTIVE,LP", "FLEET_OBJECTIVE,MPS"})
  void windowsTripsAndTheirObjectivesAreExported(Feature objective, ModelFormat format)
      throws IOException {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance =
          TinyInstances.random(
              seed,
              3,
              objective,
              Feature.TIME_WINDOWS,
              Feature.SEVERAL_TRIPS,
              Feature.LOADING,
              Feature.DURATION_LIMIT);
      double perDriver = SlotsModel.driverWeight(new Problem(instance));
      double exported = optimum(instance, Formulation.SLOTS, format);
      assertThat(perDriver > 0 && Double.isFinite(exported) ? exported % perDriver : exported)
          .as(instance.name())
          .isCloseTo(BruteForce.optimum(instance), within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"SLOTS,LP", "SLOTS,MPS", "PAPER,LP", "PAPER,MPS"})
  void aStrictReaderTakesDegenerateModels(Formulation formulation, ModelFormat format)
      throws IOException {
    Instance two = neighbours("a", "b");
    Customer idle = two.customers().get(0).withVisits(List.of());
    Rules rules = Rules.builder().build();
    for (Instance instance :
        List.of(
            two,
            two.withCustomers(List.of()),
            two.withCustomers(List.of(idle)),
            two.withCustomers(List.of(idle, two.customers().get(1))),
            new Instance("idle days", 3, new Location(3, 4), two.customers(), rules),
            two.withRules(rules.toBuilder().shiftEnd(1).build()),
            two.withRules(rules.toBuilder().capacity(0).build()))) {
      assertThat(Glpk.optimum(export(instance, formulation, format)))
          .as(instance.toString())
          .isCloseTo(BruteForce.optimum(instance), within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCustomerWithNoVisitTakesUpNoDriver(ModelFormat format) throws IOException {
    Instance two = neighbours("a", "b");
    Instance instance =
        two.withRules(Rules.builder().objective(Objective.VEHICLES_DISTANCE).build())
            .withCustomers(
                List.of(
                    two.customers().get(0).withVisits(List.of()).withDriver(1),
                    two.customers().get(1).withDriver(2)));
    assertThat(optimum(instance, Formulation.SLOTS, format)).isCloseTo(100 + 10, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void everyRuleHasNamesThatAFileMayHold(ModelFormat format) {
    for (int seed = 0; seed < 60; seed++) {
      assertThat(ConTdvrp.export(new HardInstances(seed).instance(), Formulation.SLOTS, format))
          .doesNotContainPattern(" e\\w+_|Infinity|NaN");
    }
  }

  private double optimum(Instance instance, Formulation formulation, ModelFormat format)
      throws IOException {
    return Highs.optimum(export(instance, formulation, format));
  }

  private Path export(Instance instance, Formulation formulation, ModelFormat format)
      throws IOException {
    Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
    return Files.writeString(file, ConTdvrp.export(instance, formulation, format));
  }

  /** Two customers 5 from the depot, with no time between them. */
  private static Instance neighbours(String... ids) {
    List<Visit> visits = List.of(new Visit(1, 1, 0, TimeWindow.ALWAYS));
    List<Customer> customers =
        Arrays.stream(ids)
            .map(id -> new Customer(id, "", new Location(3, 4), visits, null, null))
            .toList();
    return new Instance("two\nEnd", 1, new Location(0, 0), customers, Rules.builder().build());
  }
}
