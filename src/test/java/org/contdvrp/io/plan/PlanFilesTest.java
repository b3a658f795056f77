package org.contdvrp.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.Samples;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PlanFilesTest {
  private static final Plan PLAN =
      new Plan(List.of(new Route(1, 1, List.of("1")), new Route(2, 1, List.of("1", "2"))));

  @TempDir Path folder;

  @Test
  void aResultReadsBackWithItsOptionsAndFullPrecision() throws IOException {
    InstanceOptions options = InstanceOptions.of(Map.of("profile", "p3", "max-spread", "4"));
    Instance instance =
        ConTdvrp.read(Samples.save(folder, "week.vrp", Samples.WEEK), options.asMap());
    Schedule schedule = ConTdvrp.check(instance, PLAN);
    Result result =
        new Result(
            Result.Status.FEASIBLE,
            Result.StoppedBy.TIME_LIMIT,
            schedule,
            schedule.objective() / 2,
            1,
            7,
            new Result.WarmStart("thlns", 30, 0.5, true),
            List.of(new Progress(0.5, "search", 30.0, null)),
            List.of());
    Path file = folder.resolve("plan.json");
    PlanFiles.write(file, result, instance, options);

    assertThat(PlanFiles.read(file).plan()).isEqualTo(schedule.plan());
    assertThat(PlanFiles.read(file).options()).isEqualTo(options);
    JsonNode json = JsonMapper.shared().readTree(Files.readString(file));
    assertThat(json.at("/instance").asString()).isEqualTo("Café week");
    assertThat(json.at("/stoppedBy").asString()).isEqualTo("time-limit");
    assertThat(json.at("/travelTime").doubleValue()).isEqualTo(schedule.travelTime());
    assertThat(json.at("/gap").doubleValue()).isEqualTo(0.5);
    assertThat(json.at("/routes/0/stops/0/arrival").doubleValue())
        .isCloseTo(5 / 1.2, within(1e-12));
    assertThat(json.at("/routes/1/load").doubleValue()).isEqualTo(4);
    assertThat(json.at("/warmStart/accepted").booleanValue()).isTrue();
    assertThat(json.at("/history/0/lowerBound").isNull()).isTrue();
  }

  @Test
  void noPlanGivesNullsAndNoRoutes() {
    Result result =
        new Result(
            Result.Status.INFEASIBLE,
            Result.StoppedBy.COMPLETED,
            null,
            null,
            0,
            0,
            null,
            List.of(),
            List.of("too far"));
    assertThat(PlanJson.of(result, Samples.read(folder, Samples.WEEK), InstanceOptions.NONE))
        .contains("\"status\": \"infeasible\"", "\"objective\": null", "\"routes\": []", "too far");
  }

  @Test
  void aCheckedPlanListsItsViolations() {
    Instance instance = Samples.read(folder, Samples.WEEK);
    Schedule schedule = ConTdvrp.check(instance, new Plan(PLAN.routes().subList(1, 2)));
    assertThat(PlanJson.of(schedule, instance, InstanceOptions.NONE))
        .contains("\"status\": \"infeasible\"", "\"rule\": \"missing-visit\"");
  }

  @Test
  void aRouteNeedsOnlyDayDriverAndStops() {
    assertThat(
            read(
                "{'x': [], 'routes': [{'day': 1, 'driver': 2, 'stops': [3, '04', 5.0, {'customer': 6}]}]}"))
        .isEqualTo(
            new JsonPlan(
                new Plan(List.of(new Route(1, 2, List.of("3", "04", "5", "6")))),
                InstanceOptions.NONE,
                null,
                null));
  }

  @Test
  void aProfileFileIsFoundFromAnywhere() {
    Instance instance = Samples.read(folder, Samples.WEEK);
    String json =
        PlanJson.of(
            ConTdvrp.check(instance, PLAN),
            instance,
            InstanceOptions.of(Map.of("profile", "rush.txt")));
    assertThat(read(json).options().asMap())
        .containsEntry("profile", Path.of("rush.txt").toAbsolutePath().toString());
    Path moved = Samples.save(folder, "rush.txt", "1 2");
    assertThat(read(json).options().asMap()).containsEntry("profile", moved.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'formatVersion': 2} | use a newer contdvrp
          [1] | the JSON must be an object
          {'routes': [{'day': 1, | line 1: the JSON ends too early
          {'routes': []} {} | line 1: not valid JSON
          {'routes': [], 'routes': []} | line 1: not valid JSON
          {'routes': [{'day': 1, 'stops': []}]} | routes[0].driver is missing
          {'routes': [{'day': 1.5}]} | routes[0].day must be a whole number
          {'routes': [{'day': 1, 'driver': 1, 'departure': 1e999}]} | routes[0].departure must be
          {'routes': [{'day': 1, 'driver': 1, 'stops': [null]}]} | routes[0].stops[0] must be
          {'routes': [{'day': 1, 'driver': 1, 'stops': [1e999]}]} | routes[0].stops[0] must be
          {'routes': [], 'options': {'horizon': -1}} | in its options, --horizon must be above 0
          """)
  void namesThePlaceAndCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.json", message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("deeper than 64");
  }

  private StoredPlan read(String text) {
    return PlanFiles.read(Samples.save(folder, "plan.json", text.replace('\'', '"')));
  }
}
