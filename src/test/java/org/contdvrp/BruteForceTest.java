package org.contdvrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.junit.jupiter.api.Test;

class BruteForceTest {
  /** Customers at 3 and 4 on a line; the nearer one is not due on day 2 and takes 5 to serve. */
  private static Instance line(Rules rules) {
    return new Instance(
        "line",
        2,
        new Location(0, 0),
        List.of(
            new Customer(
                "near", new Location(3, 0), List.of(new Visit(1, 1, 5, new TimeWindow(0, 3)))),
            new Customer(
                "far", new Location(4, 0), List.of(new Visit(1, 1, 0), new Visit(2, 1, 0)))),
        rules);
  }

  @Test
  void aBindingSpreadCostsASecondDriverUnlessDeparturesMove() {
    Rules.Builder rules = Rules.builder().maxSpread(5);
    assertThat(BruteForce.optimum(line(rules.build()))).isCloseTo(16, within(1e-6));
    assertThat(BruteForce.optimum(line(rules.maxSpread(1).build()))).isCloseTo(22, within(1e-6));
    assertThat(BruteForce.optimum(line(rules.vehicles(1).build()))).isInfinite();
    assertThat(BruteForce.optimum(line(rules.departures(Departures.FLEXIBLE).build())))
        .isCloseTo(16, within(1e-6));
  }

  @Test
  void loosenedRulesNeverCostMore() {
    for (int seed = 0; seed < 25; seed++) {
      Instance fixed =
          TinyInstances.random(
              seed,
              4,
              Feature.TIME_WINDOWS,
              Feature.SEVERAL_TRIPS,
              Feature.LOADING,
              Feature.DURATION_LIMIT);
      Instance flexible =
          fixed.withRules(fixed.rules().toBuilder().departures(Departures.FLEXIBLE).build());
      assertThat(BruteForce.optimum(flexible))
          .as(fixed.name())
          .isLessThanOrEqualTo(BruteForce.optimum(fixed) + 1e-6);
    }
  }
}
