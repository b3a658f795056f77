package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.option.ProfileChoice;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.roads.MatrixFiles;
import org.contdvrp.io.roads.RoadNetwork;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files are read, or refused by name; nothing else may happen. */
class FuzzTest {
  private static final int ROUNDS = 800;
  private static final List<String> SCRAPS =
      List.of(
          "",
          " ",
          "\n",
          "-1",
          "0",
          "7",
          "NaN",
          "1e999",
          "1e-999",
          "99999999999",
          "#",
          ":",
          ",",
          ";",
          "EOF",
          "none",
          "\nDEPOT_SECTION\n",
          "null",
          "[]",
          "{}",
          "\"\"",
          "true",
          "\\u0000",
          "é");
  private static final String PLAN =
      """
      { "formatVersion": 1 , "options": { "profile": "p1" , "first": 2 }, "outsourced": [ 3 ],
        "routes": [ { "day": 1 , "driver": 1 , "trip": 1 , "departure": 0.5 ,
                      "stops": [ 1 , { "customer": "2" } ] } ] }
      """;

  @TempDir Path folder;

  @Test
  void instances() {
    for (String sample :
        List.of(
            Samples.WEEK,
            Samples.DAY,
            Samples.matrix("LOWER_ROW", "1 2 3\n4 5 6"),
            TsplibTest.ATSP,
            TsplibTest.TSP.replace("EUC_2D", "GEO"))) {
      fuzz(sample, ConTdvrp::read);
    }
  }

  @Test
  void benchmarkFormats() {
    for (String sample :
        List.of(
            BenchmarkFormatsTest.SOLOMON, BenchmarkFormatsTest.VRPPC, BenchmarkFormatsTest.DABIA)) {
      fuzz(sample, ConTdvrp::read);
    }
  }

  @Test
  void jsonInstances() {
    fuzz(JsonInstanceTest.CARE, ConTdvrp::read);
    fuzz(JsonInstanceTest.MATRICES, ConTdvrp::read);
    fuzz(VroomTest.PROBLEM, ConTdvrp::read);
  }

  @Test
  void roads() {
    Instance instance = ConTdvrp.read(Samples.save(folder, "clients.csv", RoadTimesTest.CLIENTS));
    for (String sample : List.of(RoadTimesTest.MATRIX, RoadTimesTest.OSRM)) {
      fuzz(sample, file -> MatrixFiles.parse(file.toString(), "").applyTo(instance, notice -> {}));
    }
    Instance served =
        ConTdvrp.read(Samples.save(folder, "served.csv", ServiceResponseTest.CLIENTS));
    for (String sample : List.of(ServiceResponseTest.ORS, ServiceResponseTest.VERBOSE)) {
      fuzz(sample, file -> MatrixFiles.parse(file.toString(), "").applyTo(served, notice -> {}));
    }
    Path roads = Samples.save(folder, "fuzzed-roads", RoadTimesTest.ROADS);
    Path speeds = Samples.save(folder, "fuzzed-speeds", RoadTimesTest.SPEEDS);
    fuzz(RoadTimesTest.ROADS, file -> RoadNetwork.apply(instance, file, speeds, notice -> {}));
    fuzz(RoadTimesTest.SPEEDS, file -> RoadNetwork.apply(instance, roads, file, notice -> {}));
  }

  @Test
  void plans() {
    fuzz(PLAN, PlanFiles::read);
    Instance day = Samples.read(folder, Samples.DAY);
    fuzz("Route #1: 1\nRoute #2: 0 2 0\nCost 17.2", file -> ConTdvrp.readPlan(file, day));
  }

  @Test
  void profiles() {
    Instance week = ConTdvrp.read(Samples.save(folder, "week.csv", SheetSamples.BY_DAY));
    for (String sample :
        List.of(
            "1.2, 0.8, 1\n1 2 # late\n1\n",
            "from, to, Mon-Tue, Fri\n07:00, 9am, 0.5, 70%\n16:00, 18:00, 1, 2\n",
            "day; time; factor\nMon; 7:30; 0,5\n; 9:00; 1\n")) {
      fuzz(
          sample,
          file -> new ProfileChoice.InFile(file).factors(week, InstanceOptions.NONE, notice -> {}));
    }
  }

  @Test
  void customerLists() {
    for (String sample :
        List.of(SheetSamples.BY_DAY, SheetSamples.BY_VISIT, SheetSamples.BY_DATE)) {
      fuzz(sample.replace(",", ", "), ConTdvrp::read);
    }
  }

  /** Damages the XML inside, as damage to the archive hardly gets past its checksums. */
  @Test
  void workbooks() throws IOException {
    Map<String, String> parts = SheetSamples.unzip(SheetSamples.workbook(folder));
    List<String> names = List.copyOf(parts.keySet());
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS / 4; round++) {
      Map<String, String> damaged = new LinkedHashMap<>(parts);
      String name =
          round % 2 == 0 ? "xl/worksheets/sheet2.xml" : names.get(random.nextInt(names.size()));
      damaged.computeIfPresent(name, (key, xml) -> damage(xml, random));
      Path file = SheetSamples.zip(folder.resolve("fuzzed" + round), damaged);
      refused += refuses(ConTdvrp::read, file, name + " in round " + round) ? 1 : 0;
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS / 4);
  }

  private void fuzz(String sample, Consumer<Path> reader) {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(round % 2 == 0 ? sample : damage(sample, random), random);
      Path file = Samples.save(folder, "fuzzed" + round, text);
      refused += refuses(reader, file, text) ? 1 : 0;
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  private static boolean refuses(Consumer<Path> reader, Path file, String description) {
    try {
      reader.accept(file);
      return false;
    } catch (RuntimeException fault) {
      assertThat(fault)
          .as(description)
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(file.resolveSibling("fuzzed").toString());
      return true;
    }
  }

  /** Replaces a few characters, or a whole word. */
  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(6));
    if (random.nextBoolean()) {
      from = text.lastIndexOf(' ', from) + 1;
      to = from + text.substring(from).split("\\s", 2)[0].length();
    }
    return text.substring(0, from)
        + SCRAPS.get(random.nextInt(SCRAPS.size()))
        + text.substring(to)
        + "\n";
  }
}
