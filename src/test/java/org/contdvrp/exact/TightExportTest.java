package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.SEEDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.model.Customer;
import org.contdvrp.model.ExportOptions;
import org.contdvrp.model.ExportedModel;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.model.StartFormat;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tightened models and their starts, as another solver reads them. */
class TightExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SLOTS,LP,6,",
    "PAPER,MPS,4,",
    "SLOTS,MPS,3,FLEXIBLE_DEPARTURES",
    "SLOTS,LP,4,TIME_WINDOWS",
    "SLOTS,LP,3,SEVERAL_TRIPS",
    "SLOTS,MPS,4,COST_OBJECTIVE",
    "SLOTS,LP,4,FLEET_OBJECTIVE"
  })
  void theOptimumStays(Formulation formulation, ModelFormat format, int customers, Feature rule)
      throws IOException {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance =
          rule == null
              ? TinyInstances.random(seed, customers)
              : TinyInstances.random(seed, customers, rule);
      // A poor start, a good one, and none.
      Settings settings = brief().iterations(seed % 2 * 30).warmStart(seed % 4 != 3).build();
      ExportOptions options = new ExportOptions(formulation, format, true, null);
      ExportedModel exported = ConTdvrp.export(instance, options, settings);
      double found = HighsProgram.optimum(solve(exported, format));
      double perDriver = SlotsModel.driverWeight(new Run(instance, settings).problem());
      double optimum = BruteForce.optimum(instance);
      assertThat(perDriver > 0 && Double.isFinite(found) ? found % perDriver : found)
          .as(instance.name())
          .isCloseTo(optimum, within(1e-3));
      assertThat(Objects.requireNonNullElse(exported.result().lowerBound(), 0.0))
          .isLessThanOrEqualTo(optimum + 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"SLOTS,true,10", "SLOTS,false,3", "PAPER,true,6", "PAPER,false,2"})
  void highsTakesTheStartAndProvesTheOptimum(Formulation formulation, boolean tighten, String first)
      throws IOException {
    Instance instance = week(first);
    ExportOptions options =
        new ExportOptions(formulation, ModelFormat.LP, tighten, StartFormat.HIGHS);
    String log = solve(ConTdvrp.export(instance, options, brief().build()), ModelFormat.LP);
    assertThat(log)
        .containsPattern(
            "Col +infeasibilities +0 .*\\sInteger +infeasibilities +0 .*\\sRow +infeasibilities +0 ");
    Settings proof = Proofs.cold(Formulation.SETS, Solver.CPSAT).build();
    assertThat(HighsProgram.optimum(log))
        .isCloseTo(Proofs.objective(ConTdvrp.prove(instance, proof)), within(1e-4));
  }

  @Test
  void aRunThatIsStoppedStillKeepsTheOptimum() throws IOException {
    Instance instance = week("4");
    ExportOptions options = new ExportOptions(Formulation.SLOTS, ModelFormat.LP, true, null);
    ExportedModel exported =
        ConTdvrp.export(instance, options, brief().cancelled(() -> true).build());
    assertThat(HighsProgram.optimum(solve(exported, ModelFormat.LP)))
        .isCloseTo(BruteForce.optimum(instance), within(1e-4));
  }

  @Test
  void aStartLeavesThePlainModelAsItIs() {
    ExportOptions options =
        new ExportOptions(Formulation.PAPER, ModelFormat.LP, false, StartFormat.CBC);
    assertThat(ConTdvrp.export(week("3"), options, brief().build()).model())
        .isEqualTo(ConTdvrp.export(week("3"), Formulation.PAPER, ModelFormat.LP));
  }

  @ParameterizedTest
  @EnumSource
  void aStartHasEveryColumnAndNoTextOfTheUser(StartFormat format) throws Exception {
    Instance week = week("3");
    Customer first = week.customers().get(0);
    Customer odd = new Customer("<odd\"&> End", "", first.location(), first.visits(), null, null);
    Instance instance = week.withCustomers(List.of(odd, week.customers().get(1)));
    ExportOptions options = new ExportOptions(Formulation.SLOTS, ModelFormat.MPS, true, format);
    ExportedModel exported = ConTdvrp.export(instance, options, brief().build());
    assertThat(exported.model().lines().filter(line -> line.contains("odd")))
        .containsExactly("* Node 1 is customer %3Codd%22%26%3E End");
    String start = Objects.requireNonNull(exported.start());
    assertThat(start).doesNotContain("odd");
    exported
        .model()
        .lines()
        .filter(line -> line.matches(" (UP|FX) BOUND .*"))
        .forEach(line -> assertThat(start).containsPattern("\\b" + line.split(" ", -1)[3] + "\\b"));
    if (format == StartFormat.CPLEX) {
      Path file = Files.writeString(folder.resolve("start.mst"), start);
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(file.toFile())
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("CPLEXSolutions");
    }
  }

  @Test
  void aPlanThatBreaksTheRulesIsRefused() {
    ExportOptions options = new ExportOptions(Formulation.SLOTS, ModelFormat.LP, true, null);
    Settings settings = brief().initialPlan(new Plan(List.of())).build();
    assertThatThrownBy(() -> ConTdvrp.export(week("3"), options, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("breaks the rules");
  }

  private static Settings.Builder brief() {
    return Settings.builder().threads(1).iterations(200).timeLimit(60);
  }

  private static Instance week(String first) {
    return ConTdvrp.read(
        Path.of("instances-small/gen-10-1.vrp"), Map.of("profile", "p2", "first", first));
  }

  private String solve(ExportedModel exported, ModelFormat format) throws IOException {
    Path model = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
    String start = exported.start();
    return HighsProgram.solve(
        Files.writeString(model, exported.model()),
        start == null ? null : Files.writeString(folder.resolve("start.sol"), start));
  }
}
