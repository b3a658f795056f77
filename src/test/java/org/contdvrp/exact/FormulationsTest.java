package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.SEEDS;
import static org.contdvrp.exact.Proofs.assertProved;
import static org.contdvrp.exact.Proofs.cold;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.exact.paper.PaperModel;
import org.contdvrp.milp.Values;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every formulation on every solver, against brute force. */
class FormulationsTest {

  @ParameterizedTest
  @CsvSource({"SLOTS,CPSAT,6", "SLOTS,SCIP,5", "PAPER,CPSAT,4", "PAPER,SCIP,3"})
  void provesTheOptimum(Formulation formulation, Solver solver, int customers) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertProved(TinyInstances.random(seed, customers), cold(formulation, solver).build());
    }
  }

  @ParameterizedTest
  @CsvSource({"SLOTS,CPSAT", "SLOTS,SCIP", "PAPER,CPSAT", "PAPER,SCIP"})
  void provesThatAFleetIsTooSmall(Formulation formulation, Solver solver) {
    // Either order of the first day's two stops shifts one of them against its other day.
    List<Customer> customers = List.of(customer("a", 3, 1, 2), customer("b", -4, 1, 3));
    Rules rules = Rules.builder().maxSpread(1).vehicles(1).build();
    Instance instance = new Instance("apart", 3, new Location(0, 0), customers, rules);
    Settings settings = cold(formulation, solver).build();
    assertThat(assertProved(instance, settings).status()).isEqualTo(Result.Status.INFEASIBLE);
    Instance larger = instance.withRules(rules.toBuilder().vehicles(2).build());
    assertThat(assertProved(larger, settings).status()).isEqualTo(Result.Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({
    "CPSAT,FLEXIBLE_DEPARTURES,4", "SCIP,FLEXIBLE_DEPARTURES,3",
    "CPSAT,FIXED_DRIVERS,5", "SCIP,FIXED_DRIVERS,5",
    "CPSAT,DISTANCE_OBJECTIVE,5", "SCIP,DISTANCE_OBJECTIVE,5"
  })
  void slotsCoversFurtherRules(Solver solver, Feature extension, int customers) {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertProved(
          TinyInstances.random(seed, customers, extension),
          cold(Formulation.SLOTS, solver).build());
    }
  }

  @Test
  void thePaperModelHoldsAPlanAsACompleteHint() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = TinyInstances.random(seed, 5);
      Schedule plan =
          ConTdvrp.prove(instance, cold(Formulation.SLOTS, Solver.CPSAT).build()).schedule();
      if (plan != null) {
        PaperModel paper = new PaperModel(new Problem(instance));
        Values hint = paper.encode(plan);
        assertThat(paper.model().brokenBy(hint, 1e-9)).isEmpty();
        assertThat(paper.model().objective().value(hint)).isCloseTo(plan.objective(), within(1e-9));
        assertThat(ConTdvrp.check(instance, paper.decode(hint)).objective())
            .isCloseTo(plan.objective(), within(1e-9));
        paper.forbid(hint);
        assertThat(paper.model().brokenBy(hint, 1e-9)).hasSize(1);
      }
    }
  }

  @Test
  void thePaperModelsAdditionsKeepEveryPlan() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Instance instance = TinyInstances.random(seed, seed % 4 == 0 ? 9 : 5);
      Run run = new Run(instance, Settings.builder().threads(1).iterations(0).build());
      Schedule plan = ConTdvrp.solve(instance, run.settings()).schedule();
      if (plan != null) {
        // The run has no plan, so none is let in for its own sake.
        PaperModel paper = PaperModel.strengthened(run);
        assertThat(paper.model().brokenBy(paper.encode(plan), 1e-8)).as(instance.name()).isEmpty();
      }
    }
  }

  @Test
  void thePaperModelNamesSlotsForWhatItLacks() {
    Instance flexible = TinyInstances.random(1, 3, Feature.FLEXIBLE_DEPARTURES);
    assertThatThrownBy(() -> ConTdvrp.prove(flexible, cold(Formulation.PAPER, Solver.SCIP).build()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("flexible departures", "--formulation slots");
    assertThatThrownBy(() -> ConTdvrp.export(flexible, Formulation.PAPER, ModelFormat.LP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("flexible departures");
  }

  private static Customer customer(String id, double x, int... days) {
    List<Visit> visits =
        Arrays.stream(days).mapToObj(day -> new Visit(day, 1, 1, TimeWindow.ALWAYS)).toList();
    return new Customer(id, "", new Location(x, 0), visits, null, null);
  }
}
