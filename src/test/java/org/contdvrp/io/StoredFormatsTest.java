package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contdvrp.StoredSamples.CARE;
import static org.contdvrp.StoredSamples.FOLDER;
import static org.contdvrp.StoredSamples.OPTIONS;
import static org.contdvrp.StoredSamples.PLAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.ConTdvrp;
import org.contdvrp.StoredSamples;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.PlanJson;
import org.contdvrp.io.plan.StoredPlan;
import org.contdvrp.io.rota.RotaWriter;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Files of the first release open whole, and those of a later format are refused by name. */
class StoredFormatsTest {
  private static final Schedule SCHEDULE = ConTdvrp.check(CARE, PLAN);
  private static final String TOO_NEW =
      "has format version 2, but this program reads up to 1; use a newer contdvrp";

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void opensInstances() {
    assertThat(instance(FOLDER.resolve("week.vrp"))).isEqualTo(StoredSamples.WEEK);
    assertThat(instance(FOLDER.resolve("care.json"))).isEqualTo(CARE);
    assertThat(instance(FOLDER.resolve("roads.json"))).isEqualTo(StoredSamples.ROADS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "rota.csv", "rota.xlsx"})
  void opensPlans(String name) {
    StoredPlan stored = PlanFiles.read(FOLDER.resolve(name), notices::add);
    assertThat(stored.options().asMap()).isEqualTo(OPTIONS);
    assertThat(stored.plan(CARE, notices::add)).isEqualTo(SCHEDULE.plan());
    assertThat(notices).isEmpty();
  }

  @Test
  void writesBackEveryFieldOfARun() {
    StoredPlan stored = PlanFiles.read(FOLDER.resolve("plan.json"));
    Result run = stored.result(SCHEDULE, stored.options()).orElseThrow();
    assertKeeps("plan.json", PlanJson.of(run, CARE, stored.options()));
  }

  @Test
  void writesBackEveryFieldOfACheck() {
    StoredPlan stored = PlanFiles.read(FOLDER.resolve("checked.json"));
    Instance tighter =
        InstanceFiles.read(FOLDER.resolve("care.json"), stored.options(), notices::add);
    assertKeeps(
        "checked.json",
        PlanJson.of(ConTdvrp.check(tighter, stored.plan()), tighter, stored.options()));
  }

  @Test
  void refusesNewerInstancesBeforeTheirUnknownParts() throws IOException {
    Path vrplib = edited("week.vrp", "NODE_COORD_SECTION", "FORMAT_VERSION: 2\nBREAK_SECTION");
    Path json = edited("care.json", "\"formatVersion\": 1", "\"breaks\": [], \"formatVersion\": 2");
    for (Path file : List.of(vrplib, json)) {
      assertThatThrownBy(() -> instance(file))
          .isInstanceOf(InputException.class)
          .hasMessage(file + ": " + TOO_NEW);
    }
    assertThat(instance(edited("week.vrp", "TYPE: CVRP", "FORMAT_VERSION: 1")))
        .isEqualTo(StoredSamples.WEEK);
  }

  @Test
  void refusesNewerPlans() throws IOException {
    Path xlsx = folder.resolve("rota.xlsx");
    Files.write(xlsx, new RotaWriter(SCHEDULE, CARE, Map.of("format-version", "2")).xlsx());
    Path csv = edited("rota.csv", "max-trips=2", "format-version=2");
    Path json = edited("plan.json", "\"formatVersion\": 1", "\"formatVersion\": 2");
    for (Path file : List.of(json, csv, xlsx)) {
      assertThatThrownBy(() -> PlanFiles.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(file.toString())
          .hasMessageEndingWith(TOO_NEW);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "rota.csv"})
  void namesAnOptionThatALaterVersionRecorded(String name) throws IOException {
    StoredPlan stored = PlanFiles.read(edited(name, "max-trips", "lunch-break"), notices::add);
    assertThat(stored.options().asMap()).containsOnlyKeys("max-spread");
    assertThat(notices).singleElement().asString().contains("'lunch-break'", "newer contdvrp");
  }

  private Instance instance(Path file) {
    return InstanceFiles.read(file, InstanceOptions.NONE, notices::add);
  }

  private Path edited(String name, String before, String after) throws IOException {
    String text = Files.readString(FOLDER.resolve(name));
    assertThat(text).contains(before);
    return Files.writeString(folder.resolve(name), text.replace(before, after));
  }

  private static void assertKeeps(String name, String written) {
    JsonMapper json = JsonMapper.shared();
    assertKeeps(json.readTree(FOLDER.resolve(name)), json.readTree(written), "");
  }

  /** Fields may be added, and sentences reworded. */
  private static void assertKeeps(JsonNode released, JsonNode now, String place) {
    assertThat(now.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released.forEachEntry(
          (name, value) -> assertKeeps(value, now.path(name), place + "/" + name));
    } else if (released.isArray()) {
      assertThat(now.size()).as(place).isEqualTo(released.size());
      for (int item = 0; item < released.size(); item++) {
        assertKeeps(released.get(item), now.get(item), place + "/" + item);
      }
    } else if (!place.endsWith("/message")) {
      assertThat(now).as(place).isEqualTo(released);
    }
  }
}
