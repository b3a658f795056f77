package org.contdvrp.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

class InfeasibilityChecksTest {
  private static final Coverage CORE = new Coverage("a narrower proof", Set.of(), "skip it");

  /** Returns two customers with a demand of 3 for one driver. */
  private static Problem problem(double capacity, Departures departures) {
    List<Customer> customers =
        Stream.of("a", "b")
            .map(id -> new Customer(id, new Location(1, 0), List.of(new Visit(1, 3, 0))))
            .toList();
    Rules rules = Rules.builder().capacity(capacity).vehicles(1).departures(departures).build();
    return new Problem(new Instance("full", 1, new Location(0, 0), customers, rules));
  }

  @Test
  void checksOfSingleCustomersSkipARuleThatTheyDoNotCover() {
    assertThat(InfeasibilityChecks.clashes(problem(2, Departures.FIXED), CORE)).hasSize(2);
    assertThat(InfeasibilityChecks.clashes(problem(2, Departures.FLEXIBLE))).hasSize(2);
    assertThat(InfeasibilityChecks.clashes(problem(2, Departures.FLEXIBLE), CORE)).isEmpty();
  }

  @Test
  void sumsOfWorkSkipARuleThatTheyDoNotCover() {
    assertThat(Workloads.find(problem(5, Departures.FIXED), 0, true, CORE)).hasSize(1);
    assertThat(Workloads.find(problem(5, Departures.FLEXIBLE), 0, true)).hasSize(1);
    assertThat(Workloads.find(problem(5, Departures.FLEXIBLE), 0, true, CORE)).isEmpty();
  }
}
