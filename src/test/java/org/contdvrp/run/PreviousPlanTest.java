package org.contdvrp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;

class PreviousPlanTest {
  private static final Plan NOW = new Plan(List.of(new Route(1, 1, List.of("a", "b"))));

  @Test
  void customerWithNoVisitIsNeitherNewNorReturning() {
    Plan earlier = new Plan(List.of(new Route(1, 1, List.of("a", "b", "away", "gone"))));
    assertThat(notes(earlier))
        .singleElement()
        .asString()
        .contains("2 customers return, 0 are new and 2 are gone; 0 have another driver");
  }

  @Test
  void customerOfTheCarrierReturnsWithNoDriverToKeep() {
    Plan earlier = new Plan(List.of(new Route(1, 1, List.of("a"))), List.of("b"));
    assertThat(notes(earlier))
        .singleElement()
        .asString()
        .contains("2 customers return, 0 are new and 0 are gone");
  }

  private static List<String> notes(Plan earlier) {
    List<Visit> once = List.of(new Visit(1, 1, 0));
    List<Customer> customers =
        List.of(
            new Customer("a", new Location(1, 0), once),
            new Customer("b", new Location(2, 0), once),
            new Customer("away", new Location(3, 0), List.of()),
            new Customer("never", new Location(4, 0), List.of()));
    Settings settings = Settings.builder().initialPlan(earlier).keepDrivers(true).build();
    Run run =
        new Run(
            new Instance("next", 1, new Location(0, 0), customers, Rules.builder().build()),
            settings);
    run.offer(NOW);
    new PreviousPlan(run.problem(), settings).report(run);
    return run.result(StoppedBy.COMPLETED).notes();
  }
}
