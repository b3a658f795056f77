package org.contdvrp.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;

class RefutedProofTest {
  @Test
  void thePlanStaysAndTheClaimGoes() {
    Customer customer = new Customer("a", new Location(3, 4), List.of(new Visit(1, 1, 0)));
    Instance instance =
        new Instance("one", 1, new Location(0, 0), List.of(customer), Rules.builder().build());
    Run run = new Run(instance, Settings.builder().build());
    run.raiseBound(11);
    run.offer(new Plan(List.of(new Route(1, 1, List.of("a")))));

    Result result = run.result(Result.StoppedBy.COMPLETED);
    assertThat(result.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(result.schedule().objective()).isEqualTo(10);
    assertThat(result.lowerBound()).isNull();
    assertThat(result.history()).allMatch(step -> step.lowerBound() == null);
    assertThat(result.notes()).singleElement().asString().contains("refutes");
  }
}
