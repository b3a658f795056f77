package org.contdvrp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Village;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static final Instance BAKERY =
      new Instance(
          "bakery",
          1,
          new Location(0, 0),
          List.of(
              new Customer(
                  "a\nb",
                  "Café",
                  new Location(30, 40),
                  List.of(new Visit(1, 2, 10, new TimeWindow(60, 90))),
                  null,
                  null)),
          Rules.builder().build(),
          Distances.EUCLIDEAN,
          Traffic.CONSTANT,
          new Labels(LocalTime.of(8, 0), List.of("Monday"), List.of("van")));
  private static final Schedule SCHEDULE =
      ConTdvrp.check(BAKERY, new Plan(List.of(new Route(1, 1, List.of("a\nb")))));

  @Test
  void usesClockTimesAndNamesAndKeepsIdsOnOneLine() {
    assertThat(Summary.of(SCHEDULE, BAKERY))
        .endsWith(
            """
            van, Monday: 1 stop, load 2, travel time 100 min
              stop           arrive  start  leave  load          window
              depot                         08:00
              a\\u000ab Café   08:50  09:00  09:10     2  09:00 to 09:30
              depot           10:00
            """);
  }

  @Test
  void comparesTheWarmStartWithTheOptimum() {
    assertThat(exact(Result.Status.OPTIMAL, 100, true))
        .contains("Warm start 125 (thlns, 0.5 s), taken", "Optimum 100\n", "Heuristic gap 20%");
  }

  @Test
  void callsABoundNoOptimum() {
    assertThat(exact(Result.Status.FEASIBLE, 75, false))
        .contains("not taken", "Lower bound 75\n", "Gap 25%", "Heuristic gap 40%")
        .doesNotContainIgnoringCase("optim");
  }

  private static String exact(Result.Status status, double bound, boolean taken) {
    Result.WarmStart start = new Result.WarmStart("thlns", 125, 0.5, taken);
    Result result =
        new Result(
            status,
            Result.StoppedBy.TIME_LIMIT,
            SCHEDULE,
            bound,
            1,
            0,
            start,
            List.of(),
            List.of());
    return Summary.of(result, BAKERY).replaceAll(" +", " ");
  }

  @Test
  void showsWaitingTripsLoadingAndCosts() {
    assertThat(Summary.of(Village.SCHEDULE, Village.INSTANCE).replaceAll(" +", " "))
        .contains(
            "Waiting 10 min (at 1 stop)",
            "Loading 40 min",
            "Trips 6 (in 4 working days)",
            "Cost 810 (vehicles 400, distance 360, carrier 50)",
            "trip 2: 1 stop",
            "loading from 08:35",
            "5 Island 2 25");
  }
}
