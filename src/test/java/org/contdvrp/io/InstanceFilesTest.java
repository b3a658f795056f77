package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceFilesTest {
  @TempDir Path folder;

  @Test
  void readsTheConVrpDialect() {
    List<Customer> customers =
        List.of(
            new Customer("1", new Location(2, 3), List.of(new Visit(1, 3, 1), new Visit(2, 4, 2))),
            new Customer("2", new Location(2.5, -1), List.of(new Visit(2, 0, 0.5))),
            new Customer("3", new Location(-1, 7), List.of()));
    Rules rules = Rules.builder().capacity(15).shiftEnd(40).maxSpread(5).build();
    assertThat(read(Samples.WEEK))
        .isEqualTo(new Instance("Café week", 2, new Location(-1, -1), customers, rules));
  }

  @Test
  void readsTheCvrplibDialectWithWindows() {
    List<Customer> customers =
        List.of(
            new Customer(
                "1", new Location(0, 0), List.of(new Visit(1, 4, 2, new TimeWindow(10, 20)))),
            new Customer(
                "3", new Location(1, 1), List.of(new Visit(1, 6, 2, new TimeWindow(0, 50)))));
    Rules rules =
        Rules.builder()
            .capacity(10)
            .shiftEnd(90)
            .vehicles(2)
            .departures(Departures.FLEXIBLE)
            .build();
    assertThat(read(Samples.DAY))
        .isEqualTo(new Instance("day", 1, new Location(3, 4), customers, rules));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 999 12 13 14 12 999 23 24 13 23 999 34 14 24 34 999",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_COL, 12 13 23 14 24 34",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void readsEveryMatrixLayoutWithTheDepotFirst(String layout, String values) {
    Matrix expected =
        Matrix.of(
            new double[][] {{0, 12, 23, 24}, {12, 0, 13, 14}, {23, 13, 0, 34}, {24, 14, 34, 0}});
    assertThat(read(Samples.matrix(layout, values.replace("3 ", "3\n"))).distances())
        .isEqualTo(new Distances.Explicit(expected, false));
  }

  @Test
  void keepsTheDirectionOfAFullMatrix() {
    Instance instance =
        read(Samples.matrix("FULL_MATRIX", "0 12 13 14 21 0 23 24 31 32 0 34 41 42 43 0"));
    Matrix matrix = ((Distances.Explicit) instance.distances()).matrix();
    assertThat(List.of(matrix.get(0, 1), matrix.get(1, 0))).containsExactly(21.0, 12.0);
  }

  @Test
  void layoutDoesNotMatter() {
    String week = Samples.WEEK.replace("Café week", "7");
    int sections = week.indexOf("NODE_COORD_SECTION");
    List<String> variants =
        List.of(
            week.replace("\n", "\r\n"),
            week.replace("\n", "\r"),
            week.replace("\n", "  \n\n # remark\n  "),
            week.replace(' ', '\t'),
            week.replace(' ', '\u00a0'),
            week.toLowerCase(Locale.ROOT),
            week.replace("_SECTION", "_SECTION :"),
            week.replace(":", ""),
            week.replace("\nEOF\n", ""),
            week.replace("-1\nEOF", "EOF").replace("-1. -1.", "-1.0 -1.0"),
            week.replace("1 3 4\n2 -1 0\n", "2 -1 0\n1 3 4\n"),
            week.substring(sections).replace("EOF\n", "") + week.substring(0, sections),
            week.replace("MAX_SPREAD: 5\n", "") + "MAX_SPREAD = 5");
    assertThat(variants).allSatisfy(text -> assertThat(read(text)).isEqualTo(read(week)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, Café",
    "UTF-16LE, true, Café",
    "UTF-16BE, true, Café",
    "UTF-16LE, false, Café",
    "UTF-16BE, false, Café",
    "UTF-32LE, true, Café",
    "windows-1252, false, Größe – Café",
    "windows-1251, false, Доставка продуктов по городу на следующей неделе"
  })
  void encodingDoesNotMatter(String charset, boolean mark, String name) throws IOException {
    String text = Samples.WEEK.replace("Café week", name);
    assertThat(read(((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))))
        .isEqualTo(read(text));
  }

  @Test
  void readsGzipAndRefusesItCutShort() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(Samples.WEEK.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(read(packed.toByteArray())).isEqualTo(read(Samples.WEEK));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 60)))
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIMENSION: 4 | DIMENSION: 5 | line 10: NODE_COORD_SECTION has 3 rows
          DIMENSION: 4 | DIMENSION: 2000000000 | line 3: DIMENSION must be a whole number from 1 to
          NUM_DAYS: 2 | NUM_DAYS: 9999 | line 4: NUM_DAYS must be a whole number from 1 to 366
          NUM_DAYS: 2 | NUM_DAYS: 3 | line 15: a row of DEMAND_SECTION needs an id and 3 values
          CAPACITY: 15 | CAPACITY: -15 | line 5: CAPACITY must be 0 or more
          CAPACITY: 15 | COMMENT: none | CAPACITY is missing
          DISTANCE: 40 | CAPACITY: 16 | line 6: CAPACITY is also on line 5
          DISTANCE: 40 | DISTANCE: 0 | line 6: DISTANCE must be above 0
          EUC_2D | GEO | line 9: EDGE_WEIGHT_FORMAT 'GEO' is not supported
          2 2.5 -1 | 1 2.5 -1 | line 12: id 1 is also on line 11
          2 2.5 -1 | 2 NaN -1 | line 12: x must be a number, not 'NaN'
          2 2.5 -1 | 2 2,5 -1 | line 12: x must be a number with a decimal point
          2 2.5 -1 | 2 1e400 -1 | line 12: x must be no larger than 1e12
          2 2.5 -1 | B 2.5 -1 | line 12: an id must be a whole number
          1 3 4 | 1 3 -4 | line 15: a demand other than -1 (no visit) must be 0 or more
          1 3 4 | 9 3 4 | line 15: node 9 is not in NODE_COORD_SECTION
          1 3 4 | # gone | line 14: DEMAND_SECTION has no row for node 1
          1 1 2 | 1 1 -1 | line 19: a service time must be 0 or more
          SVC_TIME | BACKHAUL | line 18: BACKHAUL_SECTION is not supported
          -1. -1. | 1 2 3 | line 22: DEPOT_SECTION must hold one depot
          TYPE: CVRP | id,x,y | line 2: expected a VRPLIB header
          """)
  void namesThePlaceAndCauseOfAFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(Samples.WEEK.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample.vrp", message);
  }

  @Test
  void refusesAFileCutAtAnyPoint() {
    for (String whole : List.of(Samples.WEEK, Samples.DAY)) {
      for (int end = 0; end < whole.lastIndexOf("-1") + 2; end++) {
        String cut = whole.substring(0, end);
        assertThatThrownBy(() -> read(cut), cut).isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void refusesWhatIsNoInstance() throws IOException {
    assertThatThrownBy(() -> ConTdvrp.read(folder.resolve("gone")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> ConTdvrp.read(folder)).hasMessageContaining("is a directory");
    assertThatThrownBy(() -> read(" \n")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("no xlsx");
    assertThatThrownBy(() -> read(new byte[] {'P', 'N', 3, 4})).hasMessageContaining("binary");
    assertThatThrownBy(() -> read("{\"routes\": []}")).hasMessageContaining("JSON");
    assertThatThrownBy(() -> read(Samples.matrix("LOWER_ROW", "1 2 3")))
        .hasMessageContaining("has 3 values, but LOWER_ROW for 4 nodes calls for 6");
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(300 << 20);
    }
    assertThatThrownBy(() -> ConTdvrp.read(huge)).hasMessageContaining("larger than the limit");
  }

  @Test
  void readsCustomersUpToTheLimit() {
    assertThat(read(manyCustomers(InputLimits.CUSTOMERS)).customers())
        .hasSize(InputLimits.CUSTOMERS);
    assertThatThrownBy(() -> read(manyCustomers(InputLimits.CUSTOMERS + 1)))
        .hasMessageContaining("limit of 100000 customers");
  }

  @Test
  void whatIsWrittenReadsBackTheSame() {
    Instance week = read(Samples.WEEK.replace("2.5", "0.30000000000000004").replace("0.5", "1e-9"));
    Path file = folder.resolve("written.vrp");
    for (Rules rules : List.of(week.rules(), Rules.builder().vehicles(3).build())) {
      ConTdvrp.write(file, week.withRules(rules));
      assertThat(ConTdvrp.read(file)).isEqualTo(week.withRules(rules));
    }
  }

  @Test
  void refusesToWriteWhatWouldBeLost() {
    Instance week = read(Samples.WEEK);
    List<Instance> unfit =
        List.of(
            read(Samples.DAY).withRules(week.rules()),
            week.withTraffic(Traffic.of(SpeedProfile.named("p1", 40))),
            week.withDistances(new Distances.GreatCircle()),
            week.withRules(week.rules().toBuilder().maxTrips(2).build()),
            week.withRules(Rules.builder().shiftEnd(2e6).build()),
            week.withCustomers(List.of(week.customers().get(0).withDriver(1))),
            week.withCustomers(List.of(new Customer("A 1", new Location(0, 0), List.of()))));
    assertThat(unfit)
        .allSatisfy(
            instance ->
                assertThatThrownBy(() -> InstanceFormat.VRPLIB.text(instance))
                    .hasMessageContaining("cannot hold"));
  }

  private static String manyCustomers(int count) {
    String rows =
        IntStream.rangeClosed(1, count).mapToObj(id -> id + " 1 1\n").collect(Collectors.joining());
    return "CAPACITY: 1\nNUM_DAYS: 2\nNODE_COORD_SECTION\n"
        + rows
        + "DEMAND_SECTION\n"
        + rows
        + "DEPOT_SECTION\n0 0\n-1";
  }

  private Instance read(String text) {
    return Samples.read(folder, text);
  }

  private Instance read(byte[] bytes) throws IOException {
    return ConTdvrp.read(Files.write(folder.resolve("sample.vrp"), bytes));
  }
}
