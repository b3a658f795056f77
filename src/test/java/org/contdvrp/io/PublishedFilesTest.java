package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Published;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedFilesTest {
  private static final Path BASELINES = Path.of("src/test/resources/baseline-plans");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"convrp-small", "convrp-0.7", "convrp-0.5"})
  void conVrpFilesSurviveARoundTrip(String set) throws IOException {
    for (Path file : files(set, "")) {
      Instance instance = ConTdvrp.read(file);
      assertThat(instance.days()).isIn(3, 5);
      assertThat(Samples.read(folder, InstanceFormat.VRPLIB.text(instance))).isEqualTo(instance);
    }
  }

  @Test
  void baselinePlansHaveTheirReferenceValues() throws IOException {
    List<CSVRecord> rows;
    try (Reader reader = Files.newBufferedReader(BASELINES.resolve("totals.csv"))) {
      rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
    }
    assertThat(rows).isNotEmpty();
    for (CSVRecord row : rows) {
      String name = row.get("name") + "-" + row.get("profile");
      Instance instance =
          ConTdvrp.read(
              Published.benchmark("convrp-0.7/" + row.get("file")),
              Map.of("profile", row.get("profile"), "max-spread", row.get("max_spread")));
      Schedule schedule =
          ConTdvrp.check(instance, ConTdvrp.readPlan(BASELINES.resolve(name + ".json"), instance));
      assertThat(schedule.violations()).as(name).isEmpty();
      assertThat(schedule.travelTime())
          .as(name)
          .isCloseTo(Double.parseDouble(row.get("baseline_travel")), within(0.0051));
      assertThat(schedule.totalTime())
          .as(name)
          .isCloseTo(Double.parseDouble(row.get("baseline_total")), within(0.0051));
    }
  }

  @ParameterizedTest
  @CsvSource({"cvrplib, nearest", "homberger, trunc1"})
  void bestKnownPlansHaveTheirPublishedCost(String set, String rounding) throws IOException {
    for (Path file : files(set, ".vrp")) {
      String name = file.getFileName().toString();
      Instance instance =
          ConTdvrp.read(file, Map.of("round", name.startsWith("CMT") ? "none" : rounding));
      List<Route> routes = new ArrayList<>();
      double cost = Double.NaN;
      for (String line : Files.readAllLines(file.resolveSibling(name.replace(".vrp", ".sol")))) {
        if (line.startsWith("Route")) {
          routes.add(new Route(1, routes.size() + 1, stops(line, instance)));
        } else if (line.startsWith("Cost")) {
          cost = Double.parseDouble(line.replaceAll("[^\\d.]", ""));
        }
      }
      Schedule schedule = ConTdvrp.check(instance, new Plan(routes));
      assertThat(schedule.violations()).as(name).isEmpty();
      assertThat(schedule.distance()).as(name).isCloseTo(cost, within(0.01));
    }
  }

  /** Solution files number the customers from 1, without the depot. */
  private static List<String> stops(String line, Instance instance) {
    return Arrays.stream(line.substring(line.indexOf(':') + 1).strip().split("\\s+"))
        .map(number -> instance.customers().get(Integer.parseInt(number) - 1).id())
        .toList();
  }

  private static List<Path> files(String set, String ending) throws IOException {
    try (Stream<Path> all = Files.list(Published.benchmark(set))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertThat(files).isNotEmpty();
      return files;
    }
  }
}
