package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.Village;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.StoredPlan;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.problem.Feature;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RotaTest {
  private static final InstanceOptions OPTIONS =
      InstanceOptions.of(Map.of("profile", "1,0.5", "max-spread", "15"));

  // Where the village's rota has its columns, and the rows of Anna's first day and Ben's first
  // trip.
  private static final int DAY = 0;
  private static final int DRIVER = 1;
  private static final int CUSTOMER = 3;
  private static final int NAME = 4;
  private static final int LEAVE = 7;
  private static final int ANNA_LEAVES = 1;
  private static final int FIRST_STOP = 2;
  private static final int SECOND_STOP = 3;
  private static final int MILL = 6;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"rota.csv", "rota.XLSX"})
  void anUneditedRotaIsThePlanWithItsOptions(String name) {
    StoredPlan stored = PlanFiles.read(write(name));

    assertThat(Village.SCHEDULE.violations()).isEmpty();
    assertThat(stored.plan(Village.INSTANCE, notices::add)).isEqualTo(Village.SCHEDULE.plan());
    assertThat(stored.options()).isEqualTo(OPTIONS);
    assertThat(notices).isEmpty();
  }

  @Test
  void anyPlanKeepsItsExactTimesUnderAnyRulesAndLabels() {
    List<Labels> labels =
        List.of(
            Labels.NONE,
            new Labels(LocalTime.of(23, 45), List.of(), List.of("2", "Carrier")),
            new Labels(LocalTime.of(6, 0, 30), List.of(), List.of("Ann", "ann ")),
            new Labels(null, List.of(), List.of("driver 2")));
    for (int seed = 0; seed < 40; seed++) {
      boolean flexible = seed % 3 > 0;
      Instance tiny =
          flexible
              ? TinyInstances.random(
                  seed,
                  6,
                  Feature.SEVERAL_TRIPS,
                  Feature.LOADING,
                  Feature.TIME_WINDOWS,
                  Feature.FLEXIBLE_DEPARTURES)
              : TinyInstances.random(seed, 6, Feature.SEVERAL_TRIPS, Feature.LOADING);
      Instance instance =
          new Instance(
              "tiny",
              tiny.days(),
              tiny.depot(),
              tiny.customers(),
              tiny.rules(),
              tiny.distances(),
              tiny.traffic(),
              labels.get(seed % labels.size()));
      SplittableRandom random = new SplittableRandom(seed);
      List<Route> routes = new ArrayList<>();
      for (int k = 0; k < 6; k++) {
        routes.add(
            new Route(
                1,
                1 + k / 2,
                1 + k % 2,
                flexible ? random.nextDouble(40) : null,
                List.of(Integer.toString(k + 1))));
      }
      Schedule schedule = ConTdvrp.check(instance, new Plan(routes));
      Path file = folder.resolve("tiny.csv");
      PlanFiles.write(file, schedule, instance, InstanceOptions.NONE);

      assertThat(ConTdvrp.check(instance, ConTdvrp.readPlan(file, instance)))
          .as("seed %d", seed)
          .isEqualTo(schedule);
    }
  }

  @Test
  void noCellIsAFormula() throws IOException {
    assertThat(rows().stream().flatMap(List::stream))
        .noneMatch(cell -> cell.matches("[=+@-].*"))
        .contains("'" + Village.FORMULA);
    try (ReadableWorkbook workbook = new ReadableWorkbook(write("rota.xlsx").toFile())) {
      assertThat(workbook.getFirstSheet().read().get(SECOND_STOP).getCell(NAME))
          .satisfies(
              cell -> assertThat(cell.getType()).isEqualTo(CellType.STRING),
              cell -> assertThat(cell.asString()).isEqualTo(Village.FORMULA));
    }
  }

  @Test
  void survivesASpreadsheetThatRespellsItAll() throws IOException {
    List<List<String>> rows = rows();
    UnaryOperator<String> respell =
        cell ->
            cell.replaceAll("^0+(?=\\d+$)", "")
                .replaceAll("^0?(\\d+:\\d\\d)$", "$1:00")
                .replaceAll("^\\w+ (\\d+)-(\\d+)-(\\d+)$", "$3.$2.$1");
    rows.forEach(row -> row.replaceAll(respell));
    rows.add(0, List.of("Week 1"));

    assertThat(read(rows)).isEqualTo(Village.SCHEDULE.plan());
  }

  @Test
  void readsAWorkbookWhoseTimesAreNumbers() throws IOException {
    List<List<String>> rows = rows();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      workbook.newWorksheet("Notes").value(0, 0, "Ask Anna");
      Worksheet tab = workbook.newWorksheet("Week");
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < rows.get(r).size(); c++) {
          String cell = rows.get(r).get(c);
          if (cell.matches("\\d\\d:\\d\\d")) {
            tab.value(r, c, LocalTime.parse(cell).toSecondOfDay() / 86_400.0);
            tab.style(r, c).format(r % 2 == 0 ? "h:mm" : "General").set();
          } else {
            tab.value(r, c, cell);
          }
        }
      }
    }
    Path file = Files.write(folder.resolve("saved.xlsx"), bytes.toByteArray());

    assertThat(ConTdvrp.readPlan(file, Village.INSTANCE)).isEqualTo(Village.SCHEDULE.plan());
  }

  @Test
  void movedRowsAndChangedTimesCount() throws IOException {
    List<List<String>> rows = rows();
    Collections.swap(rows, FIRST_STOP, SECOND_STOP);
    rows.get(ANNA_LEAVES).set(LEAVE, "08:11");

    Route route = read(rows).routes().get(0);

    assertThat(route.stops()).containsExactly("7", "007");
    assertThat(route.departure()).isEqualTo(11);
  }

  @Test
  void aRowWithAnotherDriverJoinsThatRouteByItsTime() throws IOException {
    List<List<String>> rows = rows();
    rows.get(MILL).set(DRIVER, "1");

    assertThat(read(rows).routes().get(0).stops()).containsExactly("-3", "007", "7");
  }

  @Test
  void sortingByCustomerChangesNothing() throws IOException {
    List<List<String>> rows = rows();
    rows.subList(1, rows.size())
        .sort(Comparator.comparing((List<String> row) -> row.get(CUSTOMER)).reversed());

    assertThat(read(rows).routes())
        .containsExactlyInAnyOrderElementsOf(Village.SCHEDULE.plan().routes());
  }

  @Test
  void aRotaByHandNeedsThreeColumns() throws IOException {
    Plan plan =
        read(
            List.of(
                List.of("customer", "DAY", "Driver"),
                List.of("4", "Tuesday", "Zoe"),
                List.of("007", "", ""),
                List.of("5", "1", "carrier")));

    assertThat(plan)
        .isEqualTo(new Plan(List.of(new Route(2, 3, List.of("4", "007"))), List.of("5")));
    assertThat(notices).singleElement().asString().contains("line 2", "'Zoe'", "driver 3");
  }

  @Test
  void lastWeeksDatesServeAsAStartButNotAsThePlan() throws IOException {
    List<List<String>> rows = rows();
    rows.forEach(
        row ->
            row.set(
                DAY,
                row.get(DAY)
                    .replace("2027-01-04", "2026-12-28")
                    .replace("2027-01-05", "2026-12-29")));

    assertThatThrownBy(() -> read(rows))
        .hasMessageContainingAll("line 2", "no day 'Mon 2026-12-28'");
    assertThat(PlanFiles.read(save(rows)).start(Village.INSTANCE, notices::add))
        .isEqualTo(Village.SCHEDULE.plan());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | 7 | soon   | line 2: a time must be a clock time
      1 | 2 | first  | line 2: the trip must be a whole number
      1 | 0 | ''     | line 2: the column Day is empty
      8 | 2 | 1      | line 9: this driver already leaves the depot
      0 | 1 | Who    | headings Day, Driver and Customer
      """)
  void namesThePlaceAndCauseOfAFault(int row, int column, String cell, String message)
      throws IOException {
    List<List<String>> rows = rows();
    rows.get(row).set(column, cell);

    assertThatThrownBy(() -> read(rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("edited.csv", message);
  }

  @Test
  void aScrambledRotaIsReadOrRefusedButNeverCrashes() throws IOException {
    List<List<String>> clean = rows();
    List<String> cells =
        Stream.concat(
                clean.stream().flatMap(List::stream),
                Stream.of("1e99", "-1", "99:99", "at=x", "0", "horizon=-1", "9".repeat(30)))
            .distinct()
            .toList();
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int round = 0; round < 200; round++) {
      List<List<String>> rows = clean.stream().<List<String>>map(ArrayList::new).toList();
      for (int edit = 0; edit < 3; edit++) {
        List<String> row = rows.get(random.nextInt(rows.size()));
        row.set(random.nextInt(row.size()), cells.get(random.nextInt(cells.size())));
      }
      try {
        ConTdvrp.check(Village.INSTANCE, read(rows));
      } catch (InputException fault) {
        assertThat(fault).hasMessageContaining("edited.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 199);
  }

  private Path write(String name) {
    Path file = folder.resolve(name);
    PlanFiles.write(file, Village.SCHEDULE, Village.INSTANCE, OPTIONS);
    return file;
  }

  private List<List<String>> rows() throws IOException {
    String text = Files.readString(write("rota.csv")).substring(1);
    return new ArrayList<>(
        CSVParser.parse(text, CSVFormat.RFC4180).stream()
            .map(row -> new ArrayList<>(row.toList()))
            .toList());
  }

  /** Saves as Excel does in much of Europe. */
  private Path save(List<List<String>> rows) throws IOException {
    StringWriter text = new StringWriter();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.EXCEL.builder().setDelimiter(';').get())) {
      printer.printRecords(rows);
    }
    return Files.writeString(folder.resolve("edited.csv"), text.toString());
  }

  private Plan read(List<List<String>> rows) throws IOException {
    return PlanFiles.read(save(rows)).plan(Village.INSTANCE, notices::add);
  }
}
