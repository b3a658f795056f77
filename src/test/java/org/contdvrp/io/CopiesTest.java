package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.PlanJson;
import org.contdvrp.io.rota.Ids;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An old constructor still compiles when a record gains a component, and would drop that. */
class CopiesTest {
  private static final Instance BARE =
      new Instance(
          "",
          1,
          new Location(0, 0),
          List.of(new Customer("0", new Location(0, 0), List.of(new Visit(1, 0, 0)))),
          Rules.builder().build());
  private static final Rules RULES =
      Rules.builder()
          .capacity(9)
          .shiftEnd(500)
          .maxSpread(20)
          .vehicles(2)
          .departures(Departures.FLEXIBLE)
          .horizon(300)
          .objective(Objective.COST)
          .maxTrips(2)
          .loadingShare(0.5)
          .maxTripDuration(200)
          .maxDuration(400)
          .vehicleCost(3)
          .distanceCost(4)
          .build();
  private static final Customer CUSTOMER =
      new Customer(
          "A",
          "Ann",
          new Location(3, 4),
          List.of(new Visit(2, 1, 5, new TimeWindow(10, 90))),
          1,
          7.0);
  private static final Instance FULL =
      new Instance(
          "full",
          2,
          new Location(1, 1),
          List.of(CUSTOMER),
          RULES,
          new Distances.Euclidean(Distances.Rounding.NEAREST),
          Traffic.of(new SpeedProfile(List.of(0.0), List.of(2.0))),
          new Labels(LocalTime.NOON, List.of("Mon", "Tue"), List.of("Jo")));

  @TempDir Path folder;

  @Test
  void theSampleLeavesNothingAtItsDefault() throws ReflectiveOperationException {
    Customer bare = BARE.customers().get(0);
    assertNothingShared(FULL, BARE);
    assertNothingShared(RULES, BARE.rules());
    assertNothingShared(FULL.labels(), Labels.NONE);
    assertNothingShared(CUSTOMER, bare);
    assertNothingShared(CUSTOMER.visits().get(0), bare.visits().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "day-start, 07:00, labels.dayStart",
    "depot, 5;6, depot",
    "round, none, distances",
    "speed, 10, traffic",
    "capacity, 5, rules.capacity"
  })
  void anOptionChangesOnePartAlone(String option, String value, String part) {
    Path file = folder.resolve("full.json");
    ConTdvrp.write(file, FULL);
    assertThat(ConTdvrp.read(file)).isEqualTo(FULL);
    assertThat(ConTdvrp.read(file, Map.of(option, value)))
        .isNotEqualTo(FULL)
        .usingRecursiveComparison()
        .ignoringFields(part)
        .isEqualTo(FULL);
  }

  @Test
  void renewedIdsLeaveTheRestOfAPlan() throws ReflectiveOperationException {
    Plan plan = plan("Ann");
    assertNothingShared(plan, new Plan(List.of()));
    assertNothingShared(plan.routes().get(0), new Route(1, 1, List.of()));
    assertThat(Ids.renewed(plan, FULL, notice -> {})).isEqualTo(plan("A"));
  }

  @Test
  void aStoredRunComesBackWhole() throws ReflectiveOperationException {
    Schedule schedule = ConTdvrp.check(FULL, new Plan(List.of(new Route(2, 1, List.of("A")))));
    Result result =
        new Result(
            Result.Status.FEASIBLE,
            Result.StoppedBy.INTERRUPTED,
            schedule,
            1.0,
            2,
            3,
            new Result.WarmStart("given", 40, 5, true),
            List.of(new Progress(1, "search", 50.0, 1.0)),
            List.of("note"));
    // Only a run without a plan has a diagnosis.
    assertNothingShared(
        result,
        new Result(
            Result.Status.UNKNOWN,
            Result.StoppedBy.COMPLETED,
            null,
            null,
            0,
            0,
            null,
            List.of(),
            List.of()),
        "diagnosis");
    Path file = Samples.save(folder, "plan.json", PlanJson.of(result, FULL, InstanceOptions.NONE));
    assertThat(PlanFiles.read(file).result(schedule, InstanceOptions.NONE)).contains(result);
  }

  @Test
  void aWriterNamesTheRulesThatItWouldDrop() {
    Customer customer = new Customer("1", new Location(3, 4), CUSTOMER.visits()).withDriver(1);
    assertThatThrownBy(
            () ->
                InstanceFormat.VRPLIB.text(
                    new Instance("", 2, new Location(0, 0), List.of(customer), BARE.rules())))
        .hasMessageContaining("the ConVRP format does not cover fixed drivers or time windows");
  }

  private static Plan plan(String id) {
    return new Plan(List.of(new Route(2, 3, 4, 5.0, List.of(id), List.of(6.0))), List.of(id));
  }

  private static void assertNothingShared(Object full, Object bare, String... except)
      throws ReflectiveOperationException {
    for (Field part : full.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(part.getModifiers()) && !List.of(except).contains(part.getName())) {
        part.setAccessible(true);
        assertThat(part.get(full))
            .as("give the sample a %s", part.getName())
            .isNotEqualTo(part.get(bare));
      }
    }
  }
}
