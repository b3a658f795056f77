package org.contdvrp.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningHoursTest extends ListReading {
  private static final String RANGE = "id;x;y;opening hours\\depot;0;0;\\a;1;1;%s";
  private static final String ENDS = "id;x;y;opens;closes\\depot;0;0;;\\a;1;1;%s";

  /** The window is in hours after the day's start. A semicolon parts two cells. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1-3pm                    | 08:00 |    | 5    | 7    | false
      9-11am                   | 08:00 |    | 1    | 3    | false
      11-1pm                   | 08:00 |    | 3    | 5    | false
      12-2pm                   | 08:00 |    | 4    | 6    | false
      9 – 5 P.M.               | 08:00 |    | 1    | 9    | false
      1:30—3:30 pm             | 08:00 |    | 5.5  | 7.5  | false
      01:00-03:00 PM           | 08:00 |    | 5    | 7    | false
      09:00-9pm                | 08:00 |    | 1    | 13   | false
      9am-5                    | 08:00 |    | 1    | 9    | false
      1pm to 3                 | 08:00 |    | 5    | 7    | false
      9a-5p                    | 08:00 |    | 1    | 9    | false
      10-noon                  | 08:00 |    | 2    | 4    | false
      12 noon till 2           | 08:00 |    | 4    | 6    | false
      between 2 and 4pm        | 08:00 |    | 6    | 8    | false
      9h30-11h                 | 08:00 |    | 1.5  | 3    | false
      de 9 h 30 à 11 h         | 08:00 |    | 1.5  | 3    | false
      9 à 11                   | 08:00 |    | 1    | 3    | false
      von 9 bis 11             | 08:00 |    | 1    | 3    | false
      9.30 - 11.30 Uhr         | 08:00 |    | 1.5  | 3.5  | false
      de las 9 a las 11        | 08:00 |    | 1    | 3    | false
      de 9 a. m. a 1 p. m.     | 08:00 |    | 1    | 5    | false
      0900-1130                | 08:00 |    | 1    | 3.5  | false
      09:00:00-11:00:00        | 08:00 |    | 1    | 3    | false
      7-9                      | 08:00 |    | 0    | 1    | false
      4-12                     | 08:00 |    | 0    | 4    | false
      before 11                | 08:00 |    | 0    | 3    | false
      jusqu'à 11h              | 08:00 |    | 0    | 3    | false
      ab 14 Uhr                | 08:00 |    | 6    |      | false
      9.30 Uhr;11 Uhr          | 08:00 |    | 1.5  | 3    | false
      9:00;10pm                | 08:00 |    | 1    | 14   | false
      9-5                      | 08:00 |    | 1    | 9    | true
      9;5                      | 08:00 | 8h | 1    | 9    | true
      8:30-4:30                | 08:00 | 8h | 0.5  | 8.5  | true
      09:00;05:00              | 08:00 | 8h | 1    | 9    | true
      1-3                      | 08:00 |    | 5    | 7    | true
      12-2                     | 08:00 |    | 4    | 6    | true
      1;3pm                    | 08:00 |    | 5    | 7    | true
      8-8                      | 08:00 |    | 0    | 12   | true
      10-12am                  | 08:00 |    | 2    | 4    | true
      after 2                  | 08:00 |    | 6    |      | true
      by 5                     | 08:00 |    | 0    | 9    | true
      11:00-02:00              | 08:00 |    | 3    | 18   | true
      18:00-00:00              | 08:00 |    | 10   | 16   | false
      6pm-midnight             | 08:00 |    | 10   | 16   | false
      22:00-06:00              | 22:00 |    | 0    | 8    | false
      22:00;06:00              | 05:00 | 8h | 0    | 1    | false
      23:00;26:00              | 22:00 | 9h | 1    | 4    | false
      22-6                     | 20:00 | 9h | 2    | 10   | false
      10pm-6am                 | 05:00 | 8h | 0    | 1    | false
      11-1am                   | 22:00 | 9h | 1    | 3    | false
      12-2am                   | 22:00 | 9h | 2    | 4    | false
      12am-2am                 | 22:00 | 9h | 2    | 4    | false
      1-3                      | 22:00 | 9h | 3    | 5    | false
      02:00-03:00              | 22:00 |    | 4    | 5    | false
      00:30-00:30              | 22:00 | 9h | 2.5  | 2.5  | false
      18:00-02:00              | 01:00 | 8h | 0    | 1    | false
      ;02:00                   | 22:00 | 9h | 0    | 4    | false
      02:00;                   | 22:00 | 9h | 4    |      | false
      10-6                     | 22:00 | 9h | 0    | 8    | true
      04:00-23:00              | 22:00 | 9h | 6    | 25   | true
      """)
  void hoursAreReadAsMeant(
      String cells, String start, String shift, double opens, Double closes, boolean guessed) {
    String list = (cells.contains(";") ? ENDS : RANGE).formatted(cells);
    assertThat(visit(list, "day-start", start, "shift", shift).window())
        .isEqualTo(
            new TimeWindow(opens * 60, closes == null ? Double.POSITIVE_INFINITY : closes * 60));
    assertThat(notices.stream().anyMatch(notice -> notice.contains("line 3"))).isEqualTo(guessed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00:00-23:59",
        "00:00-24:00",
        "0-24",
        "00:00-00:00",
        "00:00:00 - 23:59:59",
        "12am-12am",
        "12:00 AM - 11:59 PM",
        "midnight to midnight",
        "0h-24h",
        "24h",
        "24/7",
        "Open 24 hours",
        "all day",
        "24h/24",
        "ganztägig",
        "todo el día",
        "00:00;23:59",
        "0;24",
        "any;any"
      })
  void theWholeDayHoldsAfterMidnightToo(String cells) {
    String list = (cells.contains(";") ? ENDS : RANGE).formatted(cells);
    assertThat(read(list, "day-start", "22:00", "shift", "9h"))
        .isEqualTo(read(RANGE.formatted(""), "day-start", "22:00", "shift", "9h"));
  }

  @ParameterizedTest
  @CsvSource({
    "9-5,09:00,480",
    "1-9pm,13:00,480",
    "22:00-06:00,22:00,480",
    "00:00-24:00,00:00,1440"
  })
  void theDepotsHoursGiveTheDay(String hours, String start, double shift) {
    Instance instance = read("id,x,y,opening hours\\depot,0,0," + hours + "\\a,1,1,");
    assertThat(instance.labels().dayStart()).hasToString(start);
    assertThat(instance.rules().shiftEnd()).isEqualTo(shift);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2027-01-04T09:00:00Z;2027-01-04T11:00:00Z                   | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04T09:00:00.000-05:00;2027-01-04T11:00:00.000-05:00 | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 09:00:00 +0100;2027-01-04 11:00:00 +0100         | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 09:00;11:00                                      | 08:00 | Mon 2027-01-04 | 1 | 3
      04.01.2027 9.00 Uhr;04.01.2027 11 Uhr                       | 08:00 | Mon 2027-01-04 | 1 | 3
      1/15/2027 9:00:00 AM;1/15/2027 1:00:00 PM                   | 08:00 | Fri 2027-01-15 | 1 | 5
      4 janvier 2027 9h00;4 janvier 2027 11h00                    | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 09:00-11:00                                      | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04T09:00Z/2027-01-04T11:00Z                         | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 09:00 - 2027-01-04 11:00                         | 08:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 23:00;2027-01-05 01:00                           | 22:00 | Mon 2027-01-04 | 1 | 3
      2027-01-04 23:00;2027-01-05                                 | 22:00 | Mon 2027-01-04 | 1 | 2
      2027-01-05 02:00;2027-01-05 03:00                           | 22:00 | Mon 2027-01-04 | 4 | 5
      2027-01-04 22:00;2027-01-05 06:00                           | 05:00 | Tue 2027-01-05 | 0 | 1
      """)
  void aDateInTheHoursGivesTheShiftsDay(
      String cells, String start, String day, double opens, double closes) {
    String list = (cells.contains(";") ? ENDS : RANGE).formatted(cells);
    Instance instance = read(list, "day-start", start, "shift", "9h");
    assertThat(instance.labels().days()).containsExactly(day);
    assertThat(instance.customers().get(0).visits().get(0).window())
        .isEqualTo(new TimeWindow(opens * 60, closes * 60));
  }

  @Test
  void datedHoursWorkAsADateColumnDoes() {
    assertThat(
            read(
                ENDS.formatted(
                    "2027-01-04 09:00;2027-01-04 11:00\\a;;;2027-01-06 13:00;2027-01-06 15:00")))
        .isEqualTo(
            read(
                "id;x;y;date;opens;closes\\depot;0;0;;;\\a;1;1;2027-01-04;9;11\\a;;;2027-01-06;13;15"));
    assertThat(visit("id,x,y,date\\depot,0,0,\\a,1,1,2027-01-04 09:30").window())
        .isEqualTo(new TimeWindow(90, 90));
    assertThat(visit(ENDS.formatted("1899-12-30 09:00;1899-12-30 11:00")))
        .isEqualTo(visit(ENDS.formatted("9;11")));
  }

  @Test
  void aDaysCellMayHoldItsHours() {
    assertThat(read("id,x,y,Mon,Tue\\depot,0,0,,\\a,1,1,9-11,2-4pm").customers().get(0).visits())
        .extracting(visit -> visit.window().opens())
        .containsExactly(60.0, 360.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      opening hours    | 9-12, 14-17                                 | one range
      opening hours    | morning                                     | (cell D3)
      opening hours    | 05:00-06:00                                 | it closes before the day starts
      opens;closes     | 14:00;12:00                                 | swap them
      opens;closes     | 540;660                                     | must be a time of day
      opens;closes     | 2027-01-05 09:00;2027-01-04 11:00           | before the opening time
      opens;closes     | 04/01/2027 09:00;04/01/2027 11:00           | --date-order
      opens;closes     | 2027-01-04T09:00Z;2027-01-04T11:00+01:00    | different time zones
      date;opens       | 2027-01-06;2027-01-04 09:00                 | on another day
      """)
  void whatCannotBeMeantIsRefused(String headings, String cells, String message) {
    assertThatThrownBy(() -> read("id;x;y;" + headings + "\\depot;0;0\\a;1;1;" + cells))
        .hasMessageContainingAll("line 3", message);
  }

  @Test
  void aNightsRotaShowsTheDateOfEachVisit() throws IOException {
    Instance night =
        read(
            "id,x,y,opening hours,date\\depot,0,0,,\\a,1,0,22:30-23:30,2027-01-04\\b,2,0,02:00-03:00,2027-01-04",
            "day-start",
            "22:00",
            "shift",
            "9h");
    Schedule schedule =
        ConTdvrp.check(night, new Plan(List.of(new Route(1, 1, 1, 28.0, List.of("a", "b")))));
    Path file = folder.resolve("rota.csv");
    PlanFiles.write(file, schedule, night, InstanceOptions.NONE);
    String rota = Files.readString(file);

    assertThat(rota)
        .contains(
            "Mon 2027-01-04,1,a,,Mon 2027-01-04,22:30,",
            "Mon 2027-01-04,1,b,,Tue 2027-01-05,22:32,02:00+1d,");
    assertThat(ConTdvrp.readPlan(file, night)).isEqualTo(schedule.plan());
    Path earlier = save("earlier.csv", rota.replaceAll(",(Visit date|\\w+ 2027-01-0\\d)", ""));
    assertThat(ConTdvrp.readPlan(earlier, night)).isEqualTo(schedule.plan());
  }
}
