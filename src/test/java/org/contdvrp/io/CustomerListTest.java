package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contdvrp.io.SheetSamples.BY_DATE;
import static org.contdvrp.io.SheetSamples.BY_DAY;
import static org.contdvrp.io.SheetSamples.BY_VISIT;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CustomerListTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void bothLayoutsGiveTheWeekThatTheyShow() {
    TimeWindow morning = new TimeWindow(90, 270);
    Instance expected =
        new Instance(
            "week",
            3,
            new Location(-0.9, 52.5),
            List.of(
                new Customer(
                    "007",
                    "Café Nord",
                    new Location(-0.85, 52.51),
                    List.of(new Visit(1, 1, 30, morning), new Visit(3, 1, 30, morning)),
                    2,
                    null),
                new Customer(
                    "7",
                    "Second",
                    new Location(-0.95, 52.4),
                    List.of(new Visit(1, 1, 12.5), new Visit(2, 1, 12.5)),
                    null,
                    18.5),
                new Customer(
                    "A3",
                    "Third",
                    new Location(-0.8, 52.55),
                    List.of(new Visit(2, 1, 45), new Visit(3, 1, 45)),
                    1,
                    null)),
            Rules.builder().shiftEnd(480).departures(Departures.FLEXIBLE).build(),
            new Distances.GreatCircle(),
            Traffic.of(new SpeedProfile(List.of(0.0), List.of(0.5))),
            new Labels(LocalTime.of(7, 30), List.of("Mon", "Tue", "Fri"), List.of("Abe", "Zoe")));
    assertThat(read(BY_DAY)).isEqualTo(expected);
    assertThat(read(BY_VISIT)).isEqualTo(expected);
  }

  @Test
  void theWayOfSavingDoesNotMatter() throws IOException {
    Instance clean = read(BY_DAY);
    String german = BY_DAY.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            german,
            "sep=;\n" + german,
            BY_DAY + "Total,,210,-3.5,87.5,,,,,,,18.5\n",
            "Visits, week 1\nNorth, south\n\n" + german,
            BY_DAY.replace(',', '\t'),
            BY_DAY.replace(",", " , ").replace("\n", "\r\n,,,\r\n"),
            BY_DAY.replace("007", "=\"007\"").replace("18.5", "€18.50").replace(",x", ",TRUE"),
            BY_DAY.replace("id,name", "Client,Client Name").replace("service", "Service (min)"),
            BY_DAY.replace("-0.85", "0.85° W").replace("12.5", "\"12,5\""),
            BY_DAY.replaceAll(",+\n", "\n"))) {
      for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
        Path file = Files.write(folder.resolve("week.txt"), text.getBytes(charset));
        assertThat(read(file)).as(text).isEqualTo(clean);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "15/01/2027",
        "1/15/27",
        "15.1.2027",
        "2027/01/15",
        "20270115",
        "15-Jan-27",
        "\"Friday, January 15th, 2027\"",
        "2027-01-15T00:00:00",
        "Fri 2027-01-15"
      })
  void datesComeInManySpellings(String date) {
    assertThat(read(BY_DATE.replace("2027-01-08", date)).labels().days())
        .containsExactly("Mon 2027-01-04", "Fri 2027-01-15");
  }

  @Test
  void anOpenDateOrderIsSettledByAnotherDateOrByTheOption() {
    String open = BY_DATE.replace("2027-01-04", "04/01/2027");
    assertThatThrownBy(() -> read(open)).hasMessageContainingAll("line 3", "--date-order");
    assertThat(read(open, "date-order", "mdy").labels().days()).contains("Thu 2027-04-01");
    assertThat(read(open.replace("2027-01-08", "13/01/2027")).labels().days())
        .contains("Mon 2027-01-04");
  }

  @Test
  void numbersInDayColumnsAreWhatTheSheetOtherwiseLacks() {
    String start = "id,x,y,%s\ndepot,0,0\na,1,1,%s\n";
    assertThat(visits(start.formatted("Day 1,Day 3", "0,45"))).containsExactly(new Visit(3, 1, 45));
    assertThat(visits(start.formatted("service,1,2", "10,4,1h")))
        .containsExactly(new Visit(1, 4, 10), new Visit(2, 1, 60));
    assertThat(visits(start.formatted("Mon demand,Mon (min)", "3,20")))
        .containsExactly(new Visit(1, 3, 20));
    assertThat(visits(start.formatted("duration (h)", "1.5"))).containsExactly(new Visit(1, 1, 90));
    assertThatThrownBy(() -> read(start.formatted("service,demand,Mon", "10,2,5")))
        .hasMessageContaining("may be minutes or a demand");
  }

  @Test
  void aThousandsSeparatorIsNeverGuessed() {
    String list = "id;x;y;demand\ndepot;0;0\na;%s;1;%s\n";
    assertThat(visits(list.formatted("1,5", "1,250")).get(0).demand()).isEqualTo(1.25);
    assertThat(visits(list.formatted("1,5", "1.250,5")).get(0).demand()).isEqualTo(1250.5);
    assertThatThrownBy(() -> read(list.formatted("1,5", "1.250"))).hasMessageContaining("1250 or");
    assertThatThrownBy(() -> read(list.formatted("1.5", "1,250"))).hasMessageContaining("1250 or");
  }

  @Test
  void hoursAfterMidnightBelongToANightShift() {
    String list = "id,x,y,opening hours\ndepot,0,0,22:00-06:00\na,1,1,%s\n";
    assertThat(read(list.formatted("")).rules().shiftEnd()).isEqualTo(480);
    assertThat(visits(list.formatted("01:00-02:00")).get(0).window())
        .isEqualTo(new TimeWindow(180, 240));
    assertThat(visits(list.formatted("21:00-00:30")).get(0).window())
        .isEqualTo(new TimeWindow(0, 150));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A3,|7,|line 5: customer '7' is also on line 4",
        "52.4,|95,|line 4: the latitude must be from -90 to 90",
        "52.4,|NaN,|line 4: the latitude must be a number",
        "52.4,-0.95|0,0|line 4: latitude 0 and longitude 0",
        "52.4,-0.95|,|line 4: customer '7' has no coordinates",
        "12.5|-5|line 4: the service time must be 0 or more",
        "12.5|''|line 4: the service time is empty",
        "12.5,x|12.5,maybe|line 4: the cell for Mon in column F",
        "Second|Second, Ltd|line 4: the row has 13 cells",
        "Second|\"Second|line 4: a quoted cell is not closed",
        ",x,x,,,Abe,|''|line 5: the row has 6 cells",
        "09:00,12:00|14:00,12:00|line 3: the closing time is before",
        "09:00,12:00|05:00,06:00|line 3: it closes before the day starts",
        "12:00|12:75|line 3: the closing time must be a time of day",
        "09:00|0.25|line 3: the opening time must be a time of day",
        "depot|base|has no depot",
        "A3|Depot|line 5: there is already a depot on line 2",
        "Tue|Monday|line 1: columns F and G both give Mon",
        "Tue|Day 2|line 1: days are named in two ways",
        "longitude|east|line 1: a customer list needs columns"
      })
  void aBrokenSheetIsRefusedWithPlaceAndCause(String from, String to, String message) {
    assertThatThrownBy(() -> read(BY_DAY.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("week.csv", message);
  }

  @Test
  void accentsSurviveMixedEncodings() throws IOException {
    Instance clean = read(BY_DAY.replace("Third", "Thïrd"));
    assertThat(read(Normalizer.normalize(BY_DAY.replace("Third", "Thïrd"), Normalizer.Form.NFD)))
        .isEqualTo(clean);
    Path file = Samples.save(folder, "week.csv", BY_DAY.substring(0, BY_DAY.indexOf("A3")));
    Files.write(
        file,
        "A3,Thïrd,52.55,-0.8,45,,x,x,,,Abe,".getBytes(StandardCharsets.ISO_8859_1),
        StandardOpenOption.APPEND);
    assertThat(read(file)).isEqualTo(clean);
  }

  @Test
  void aCustomersRowsMustAgree() {
    assertThatThrownBy(() -> read(BY_VISIT.replace("zoe", "Abe")))
        .hasMessageContaining("line 5: customer '007', first on line 2, has another driver");
    assertThatThrownBy(() -> read(BY_VISIT.replace("Tues", "Fri")))
        .hasMessageContaining("already has a visit on Fri, on line 6");
  }

  @Test
  void aWorkbookGivesWhatItsCellsShow() throws IOException {
    Path file = SheetSamples.workbook(folder);
    Instance instance = read(file, "profile", file.toString(), "speed", "60");
    TimeWindow window = new TimeWindow(90, Double.POSITIVE_INFINITY);
    assertThat(instance.customers())
        .containsExactly(
            new Customer(
                "007",
                new Location(3.125, 4),
                List.of(new Visit(1, 1, 30, window), new Visit(2, 1, 30, window))));
    assertThat(instance.labels().days()).containsExactly("Mon 2027-01-04", "Fri 2027-01-08");
    assertThat(instance.traffic())
        .isEqualTo(Traffic.of(new SpeedProfile(List.of(0.0, 60.0, 960.0), List.of(1.0, 0.5, 1.0))));
  }

  @Test
  void limitsAreHeld() throws IOException {
    Path bomb = folder.resolve("bomb.xlsx");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(bomb)))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int written = 0; written <= 256; written++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("larger than the limit");
    assertThatThrownBy(() -> read(BY_DAY + ",".repeat(20_000)))
        .hasMessageContaining("line 6: beyond the limit of 16384 columns");
    String many =
        IntStream.rangeClosed(0, InputLimits.CUSTOMERS)
            .mapToObj(id -> id + ",1,1\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read("id,x,y\ndepot,0,0\n" + many))
        .hasMessageContaining("limit of 100000 customers");
  }

  @Test
  void rulesTakeClockUnits() {
    Rules rules =
        read(
                BY_DAY,
                "shift",
                "7h30",
                "max-spread",
                "30 min",
                "max-trips",
                "3",
                "loading-share",
                "0.2",
                "max-trip-duration",
                "2.5h",
                "max-duration",
                "400",
                "vehicle-cost",
                "80",
                "distance-cost",
                "0.4",
                "objective",
                "cost")
            .rules();
    assertThat(rules)
        .isEqualTo(
            Rules.builder()
                .capacity(Double.POSITIVE_INFINITY)
                .shiftEnd(450)
                .maxSpread(30)
                .vehicles(Rules.UNLIMITED)
                .departures(Departures.FLEXIBLE)
                .horizon(450)
                .objective(Objective.COST)
                .maxTrips(3)
                .loadingShare(0.2)
                .maxTripDuration(150)
                .maxDuration(400)
                .vehicleCost(80)
                .distanceCost(0.4)
                .build());
    assertThat(notices).singleElement().asString().contains("--speed");
    assertThatThrownBy(() -> read(BY_DAY, "shift", "16:00"))
        .hasMessageContaining("a length such as");
  }

  @Test
  void whatHasNoEffectGetsANotice() {
    read(
        BY_VISIT.replace("driver", "drivr").replace("Tues", ""),
        "speed",
        "40",
        "max-spread",
        "10",
        "shift",
        "8");
    assertThat(notices)
        .satisfiesExactly(
            notice -> assertThat(notice).contains("not used: 'drivr'"),
            notice -> assertThat(notice).contains("no visit: 'A3' on line 6"),
            notice -> assertThat(notice).contains("write 8h"),
            notice -> assertThat(notice).contains("--objective cost"));
  }

  private List<Visit> visits(String text) {
    return read(text).customers().get(0).visits();
  }

  private Instance read(String text, String... options) {
    return read(Samples.save(folder, "week.csv", text), options);
  }

  private Instance read(Path file, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      given.put(options[at], options[at + 1]);
    }
    return InstanceFiles.read(file, InstanceOptions.of(given), notices::add);
  }
}
