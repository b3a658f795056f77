package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.travel.TravelTimes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VroomTest {
  private static final String VEHICLE =
      """
      { "id": 1 , "start": [ -0.9 , 52.6 ], "end": [ -0.9 , 52.6 ], "start_index": 0 , "end_index": 0 ,
        "capacity": [ 10 ], "time_window": [ 28800 , 57600 ] }""";
  private static final String MATRICES =
      """
      , "matrices": { "car": { "durations": [ [ 0 , 420 , 480 ], [ 450 , 0 , 840 ], [ 510 , 870 , 0 ] ] } }""";
  static final String PROBLEM =
      """
      { "vehicles": [ %s ],
        "jobs": [
          { "id": 11 , "location": [ -0.93 , 52.62 ], "location_index": 1 , "service": 1200 , "delivery": [ 3 ],
            "time_windows": [ [ 32400 , 39600 ] ] },
          { "id": 12 , "location": [ -0.87 , 52.58 ], "location_index": 2 , "service": 1800 , "delivery": [ 4 ] } ]%s }
      """
          .formatted(VEHICLE, MATRICES);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void itIsOneDayInMinutes() {
    Instance instance = read(PROBLEM);
    assertThat(instance.labels().dayStart()).isEqualTo(LocalTime.of(8, 0));
    assertThat(instance.rules().shiftEnd()).isEqualTo(480);
    assertThat(instance.rules().vehicles()).isEqualTo(1);
    assertThat(instance.rules().capacity()).isEqualTo(10);
    assertThat(instance.customers())
        .flatMap(customer -> customer.visits())
        .containsExactly(new Visit(1, 3, 20, new TimeWindow(60, 180)), new Visit(1, 4, 30));
    assertThat(BruteForce.optimum(instance)).isEqualTo(29.5);
    assertThat(check(instance).travelTime()).isEqualTo(29.5);
    assertThat(notices).isEmpty();
  }

  @Test
  void otherSpellingsGiveTheSameInstance() {
    List<String> variants =
        List.of(
            PROBLEM.replace("delivery", "amount"),
            PROBLEM.replace("delivery", "pickup"),
            PROBLEM.replace("\"service\": 1200", "\"service\": 900, \"setup\": 300"),
            PROBLEM
                .replace(
                    "\"service\": 1200", "\"service\": 5, \"service_per_type\": {\"van\": 1200}")
                .replace("\"capacity\"", "\"type\": \"van\", \"capacity\""),
            PROBLEM.replace(
                "\"service\"", "\"skills\": [], \"priority\": 0, \"pickup\": [0], \"service\""),
            PROBLEM
                .replace("\"matrices\": { \"car\": { \"durations\"", "\"matrix\"")
                .replace("] } } }", "] }"),
            PROBLEM
                .replace(
                    MATRICES,
                    ", \"matrix\": [[0, 510, 870, 1], [480, 0, 420, 1], [840, 450, 0, 1], [1, 1, 1, 0]]")
                .replace("\"location_index\": 2", "\"location_index\": 0")
                .replace("\"location_index\": 1", "\"location_index\": 2")
                .replace("_index\": 0 , \"end_index\": 0", "_index\": 1, \"end_index\": 1"),
            stamped(PROBLEM));
    assertThat(variants).allSatisfy(text -> assertThat(read(text)).isEqualTo(read(PROBLEM)));
    assertThat(notices).singleElement().asString().contains("UTC, from 2023-11-15T08:00:00Z");
  }

  @Test
  void vehiclesWithNoHoursStartAtMidnight() {
    String free = PROBLEM.replace(", \"time_window\": [ 28800 , 57600 ]", "");
    Instance instance = read(free);
    assertThat(instance.customers().get(0).visits().get(0).window())
        .isEqualTo(new TimeWindow(540, 660));
    assertThat(check(instance).feasible()).isTrue();
    assertThat(read(stamped(free))).isEqualTo(instance);
    assertThat(read(PROBLEM.replace("28800 , 57600", "0, 4294967295"))).isEqualTo(instance);
  }

  @Test
  void coordinatesAloneAreStraightLinesWithANotice() {
    assertThat(read(PROBLEM.replace(MATRICES, "")).distances())
        .isEqualTo(new Distances.GreatCircle());
    assertThat(notices).anyMatch(notice -> notice.contains("--road-times"));
  }

  @Test
  void speedFactorAndProfileScaleTheMatrix() {
    assertThat(check(read(withVehicle("\"speed_factor\": 2"))).travelTime()).isEqualTo(29.5 / 2);
    Instance slow =
        ConTdvrp.read(Samples.save(folder, "v.json", PROBLEM), Map.of("profile", "0.5,0.5"));
    assertThat(TravelTimes.of(slow).arrival(0, 0, 1, 0)).isEqualTo(14);
  }

  @Test
  void costsComeToVroomsValue() {
    assertThat(check(read(withVehicle("\"costs\": {\"fixed\": 500}"))).objective())
        .isCloseTo(500 + 420 + 840 + 510, within(1e-9));
    String byLength =
        withVehicle("\"costs\": {\"fixed\": 500, \"per_hour\": 0, \"per_km\": 100}")
            .replace(
                "\"durations\"",
                "\"distances\": [[0, 3900, 1], [1, 0, 7900], [4300, 1, 0]], \"durations\"");
    assertThat(check(read(byLength)).objective()).isCloseTo(500 + 1610, within(1e-9));
    refused(byLength.replace("\"per_hour\": 0,", ""), "vehicles[0].costs has no match");
  }

  @Test
  void maxTravelTimeHoldsWhereThereIsOnlyDriving() {
    String driving = withVehicle("\"max_travel_time\": 1740").replaceAll("1200|1800|32400", "0");
    assertThat(check(read(driving)).feasible()).isFalse();
    assertThat(check(read(driving.replace("1740", "1770"))).feasible()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "jobs" | "shipments": [{}], "jobs" | shipments has no match
          "jobs" | "depots": [], "jobs" | unknown field 'depots'
          "id": 11 | "id": 11, "skills": [1] | jobs[0].skills has no match
          "id": 11 | "id": 11, "priority": 5 | jobs[0].priority has no match
          "id": 11 | "id": 11, "pickup": [1] | jobs[0].pickup has no match
          "id": 11 | "id": 12 | customer 12 appears twice
          "time_windows" | "time_window" | jobs[0] has an unknown field 'time_window'
          39600 ] | 39600 ], [ 50000, 51000 ] | jobs[0].time_windows has no match
          32400 , 39600 | 100, 200 | closes before the vehicles start
          "location_index": 2 | "location_index": 1, "setup": 60 | jobs[1].setup has no match
          "location_index": 2 | "location_index": 3 | location_index must be a whole number from 0 to 2
          [ 10 ] | [ 10, 5 ] | vehicles[0].capacity has no match
          "capacity" | "breaks": [{"id": 1}], "capacity" | breaks has no match
          "capacity" | "steps": [{"type": "start"}], "capacity" | steps has no match
          "capacity" | "max_tasks": 1, "capacity" | max_tasks has no match
          "capacity" | "max_distance": 9000, "capacity" | max_distance has no match
          "capacity" | "max_travel_time": 9000, "capacity" | max_travel_time has no match
          "capacity" | "costs": {"per_task_hour": 1}, "capacity" | per_task_hour has no match
          "capacity" | "profile": "bike", "capacity" | nothing for the vehicles' profile 'bike'
          "durations" | "costs": [[0]], "durations" | matrices.car.costs has no match
          "end": [ -0.9 , 52.6 ], "start_index": 0 , "end_index": 0 | "start_index": 0 | its route is open
          52.6 ], "start_index": 0 , "end_index": 0 | 52.7 ], "start_index": 0, "end_index": 1 | end_index has no match
          """)
  void whatHasNoMatchIsRefusedByName(String good, String bad, String message) {
    refused(PROBLEM.replace(good, bad), message);
  }

  @Test
  void vehiclesMustBeAlike() {
    String second = VEHICLE.replace("\"id\": 1", "\"id\": 2");
    assertThat(read(PROBLEM.replace(VEHICLE, VEHICLE + "," + second)).rules().vehicles())
        .isEqualTo(2);
    Map.of("[ 10", "capacity", "576", "time_window", "\"start_index\": ", "start_index")
        .forEach(
            (part, field) ->
                refused(
                    PROBLEM.replace(
                        VEHICLE,
                        VEHICLE
                            + ","
                            + second.replace(part, part + (part.endsWith(" ") ? "1." : "1"))),
                    "vehicles[1]." + field + " has no match"));
  }

  /** Moves every time to a day in 2023. */
  private static String stamped(String text) {
    return Pattern.compile("\\d{5}")
        .matcher(text)
        .replaceAll(time -> String.valueOf(1_700_006_400 + Integer.parseInt(time.group())));
  }

  private static String withVehicle(String field) {
    return PROBLEM.replace("\"capacity\"", field + ", \"capacity\"");
  }

  private static Schedule check(Instance instance) {
    return ConTdvrp.check(instance, new Plan(List.of(new Route(1, 1, List.of("11", "12")))));
  }

  private void refused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("problem.json", message);
  }

  private Instance read(String text) {
    return InstanceFiles.read(
        Samples.save(folder, "problem.json", text), InstanceOptions.NONE, notices::add);
  }
}
