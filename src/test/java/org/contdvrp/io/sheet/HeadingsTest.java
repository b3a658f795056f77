package org.contdvrp.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest extends ListReading {
  private static final String CLEAN =
      "id;latitude;longitude;service;opens;closes;driver;demand;day";
  private static final String ROWS =
      "\\depot;52,6;-0,9;;;;;;\\A1;52,62;-0,93;20;09:00;11:00;Zoé;2;Mon\\B2;52,58;-0,87;30;10:00;12:00;;3;Tue";
  private static final String PLAIN =
      "id;lat;lon;%s\\depot;52,6;-0,9\\A1;52,62;-0,93;%s\\B2;52,58;-0,87;%s";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CUSTOMER_ID;CUSTOMER_LATITUDE;CUSTOMER_LONGITUDE;Service Time (min);TW_START;TW_END;DRIVER_NAME;ORDER_QTY;DELIVERY_DAY",
        "Customer Name;GPS Lat;GPS Long;Visit duration;time_window_start;time_window_end;Assigned driver;Weight (kg);Day of week",
        "siteId;geoLat;geoLng;serviceMinutes;earliestArrival;latestArrival;preferredCarer;pallets;weekday",
        "Farm name;Farm latitude;Farm longitude;Minutes per visit;Start time;End time;Driver ID;Load;Visit day",
        "Patient No.;Y (latitude);X (longitude);duration_mins;Open from;Open until;Nurse;Quantity;Service day",
        "Store;Lat (°N);Long (°E);Time (min);Window (from);Window (to);Care worker;Units;Days",
        "custid;lat_wgs84;lon_wgs84;Time on site;twstart;twend;driver 1;qty;dow",
        "id;lat;lon;service_time;ready_time;due_time;driver;demand;day",
        "N° client;Latitude;Longitude;Durée (min);Heure de début;Heure de fin;Chauffeur;Quantité;Jour",
        "Nom du client;Lat.;Long.;Durée de la visite;Heure d'ouverture;Heure de fermeture;Nom du livreur;Poids;Jour de passage",
        "Kundennummer;Breitengrad;Längengrad;Dauer in Minuten;Zeitfenster von;Zeitfenster bis;Fahrer;Menge;Wochentag",
        "KUNDE;Geogr. Breite;LAENGE;Besuchsdauer;Startzeit;Endzeit;Stammfahrer;Gewicht;Liefertag",
        "Kd.-Nr.;Breite;Länge;Servicezeit;Öffnungszeit;Schließzeit;Pflegekraft;Liefermenge;Tag",
        "Código de cliente;Latitud;Longitud;Duración;Hora de inicio;Hora de fin;Conductor;Cantidad;Día",
        "Nombre;LATITUD;LONGITUD;Tiempo de servicio;Desde;Hasta;Repartidor asignado;Carga;Dia de la semana"
      })
  void aKnownWordWithQualifiersIsThatColumn(String headings) {
    assertThat(read(headings + ROWS)).isEqualTo(read(CLEAN + ROWS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "service_seconds|5400",
        "Dauer (Std.)|1,5",
        "duration_h|1,5",
        "Service (hh:mm)|1:30",
        "Service (mm:ss)|90:00",
        "Durée|1 h 30",
        "Dauer|1 Std. 30 Min.",
        "Duración|90 minutos",
        "duration|PT1H30M"
      })
  void aServiceTimeIsInItsUnit(String heading, String cell) {
    assertThat(visit(PLAIN.formatted(heading, cell, cell)).serviceTime()).isEqualTo(90);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr", "de", "es"})
  void weekdaysAndMonthsAreThoseThatJavaKnows(String language) {
    Locale locale = Locale.forLanguageTag(language);
    Instance week = read("id;x;y;1;2;3;4;5;6;7\\depot;0;0\\a;1;1;x;;;x;;;x");
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.NARROW)) {
      String days =
          Stream.of(DayOfWeek.values())
              .map(day -> day.getDisplayName(style, locale))
              .collect(Collectors.joining(";"));
      Instance named =
          read("id;x;y;" + days.toUpperCase(locale) + "\\depot;0;0\\a;1;1;oui;non;nein;ja;no;;sí");
      assertThat(named.customers()).as(days).isEqualTo(week.customers());
    }
    for (int month = 1; month <= 12; month++) {
      for (FormatStyle style : List.of(FormatStyle.FULL, FormatStyle.MEDIUM)) {
        LocalDate date = LocalDate.of(2027, month, 9);
        String text = DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(date);
        assertThat(read("id;x;y;date\\depot;0;0\\a;1;1;" + text).labels().days())
            .singleElement()
            .asString()
            .endsWith(date.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tag|Di, Do|Tue Thu",
        "Tag|Di|Tue",
        "Jour|Di|Sun",
        "day|lu, di|Mon Sun",
        "Día|Do|Sun",
        "Tage|Mo bis Mi|Mon Tue Wed",
        "Jours|du lundi au mercredi|Mon Tue Wed",
        "Días|lunes y miercoles|Mon Wed",
        "days|Mon-Wed-Fri|Mon Wed Fri",
        "days|Sat-Mon|Mon Sat Sun",
        "Lundi ?;Mardi ?|O;O|Mon Tue",
        "Tage|montags, freitags|Mon Fri",
        "days|week-end|Sat Sun",
        "Visit Mon;Tue visit|x;x|Mon Tue",
        "Mon 4 Jan;Tue 5 Jan|x;x|Mon Tue"
      })
  void daysComeInListsAndRanges(String heading, String cell, String days) {
    assertThat(read("id;x;y;" + heading + "\\depot;0;0\\a;1;1;" + cell).labels().days())
        .containsExactly(days.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Orario                      | 9-11          | 10-12         | Orario
      When                        | 09:00         | 2pm           | When
      Appointment                 | 09:00         | 10:30         | Appointment
      Visit time                  | 9h30          | 10h           | Visit time
      Time                        | 9             | 10            | Time
      Availability                | mornings      | afternoon     | Availability
      Last delivery               | 16:00         | 15:00         | Last delivery
      Shop schedule               | Mon-Fri 9-17  | 9-12, 14-17   | Shop schedule
      opens;closes;opens 2        | 9;12;14:00    | 9;12;         | opens 2
      opens;closes;TW start       | 9;12;10       | 9;12;10       | TW start
      Mon;Mon from                | x;09:00       | x;10:00       | Mon from
      Mon;Tue;Wendsday            | x;;x          | ;x;           | Wendsday
      Mon;Dinsdag;Wed             | x;x;x         | ;x;           | Dinsdag
      Mon;Tue PM                  | x;x           | x;            | Tue PM
      04/01                       | x             |               | 04/01
      Round                       | Mon           | Tue, Thu      | Round
      Planned for                 | 2027-01-04    | 2027-01-05    | Planned for
      Visits per week             | 2             | 3             | Visits per week
      Backup driver               | Ann           |               | Backup driver
      driver;Preferred driver     | Ann;Bob       | Ann;Cy        | Preferred driver
      Vehicle                     | Van 1         | Van 2         | Vehicle
      Treatment duration          | 20            | 30            | Treatment duration
      Staff member                | Ann           | Bob           | Staff member
      Tempo                       | 20 min        | 45 min        | Tempo
      Frozen load                 | 2             | 3             | Frozen load
      """)
  void aColumnThatMayMatterIsRefusedUntilItIsIgnored(
      String headings, String first, String second, String column) {
    String list = PLAIN.formatted(headings, first, second == null ? "" : second);
    assertThatThrownBy(() -> read(list))
        .hasMessageContainingAll("line 1", "'" + column + "'", "--ignore-columns");
    assertThat(read(list, "ignore-columns", column).customers()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Phone            | 0116-4960       | 0116 496 0123
      Driver phone     | 0116 496        | 07700 900
      Notes            | after 9         | Mondays only
      Birthday         | 1941-03-02      | 1941-03-05
      Date of birth    | 02/03/1941      | 05/06/1938
      Geburtsdatum     | 02.03.1941      | 05.06.1938
      Last updated     | 2026-12-01 10:22 | 2026-12-02 09:00
      Last visit       | 2026-12-01      | 2026-12-02
      Start date       | 2019-05-01      | 2024-02-12
      Latest order     | 2025-05-01      | 2026-11-12
      Order date       | 2026-12-01      | 2026-12-02
      Address          | 12 High St      | 3-5 Mill Lane
      House number     | 12a             | 3-5
      Location         | Leicester       | Oadby
      Tag              | vip             | new
      Open             | yes             | no
      Ship to          | Rear door       | Shop
      Service type     | Cleaning        | Meals
      Customer service | Ann             | Bob
      Order ID         | 1001            | 1002
      Contact name     | Sam             | Sunny
      Key safe         | x               | x
      Travel time      | 12              | 0:20
      Day centre       | Oak House       | Elm House
      Service level    | 2               | 3
      Money            | 12              | 20
      Jan;Feb;Mar      | 3;4;5           | 6;7;8
      Priority         | 1               | 2
      Age group        | 70-79           | 80-89
      """)
  void aHarmlessColumnGetsANoticeAtMost(String heading, String first, String second) {
    Instance plain = read(PLAIN.formatted("", "", ""));
    assertThat(read(PLAIN.formatted(heading, first, second))).isEqualTo(plain);
    assertThat(notices)
        .anyMatch(notice -> notice.contains("not used: '" + heading.split(";", 2)[0]));
  }

  @Test
  void aDateMayHaveLostItsFormat() {
    assertThat(read(PLAIN.formatted("date", "46391", "2027-01-04")).labels().days())
        .containsExactly("Mon 2027-01-04");
  }

  @Test
  void twoHeadingsForOneColumnAreBothNamed() {
    String list = "id;%s;%s;lon\\depot;52,6;52,7;-0,9\\a;52,61;52,71;-0,9";
    assertThatThrownBy(() -> read(list.formatted("GPS Lat", "CUSTOMER_LATITUDE")))
        .hasMessageContainingAll("'GPS Lat'", "'CUSTOMER_LATITUDE'");
    assertThat(read(list.formatted("GPS Lat", "latitude")).depot().y()).isEqualTo(52.7);
    assertThat(notices).anyMatch(notice -> notice.contains("'latitude' (C) and 'GPS Lat' (B)"));
    assertThat(read(PLAIN.formatted("Driver;Driver ID", "Ann;17", "Bob;18")).labels().drivers())
        .containsExactly("Ann", "Bob");
    assertThat(visit(PLAIN.formatted("Service;Durée", "Toilette;20", "Repas;30")).serviceTime())
        .isEqualTo(20);
  }

  @Test
  void accentsKeepIdsAndDriversApart() {
    Instance instance =
        read("Cliente;x;y;Conductor\\Depósito;0;0\\Peña;1;1;José\\Pena;2;2;Jose\\c;3;3;-");
    assertThat(instance.customers()).extracting(Customer::id).containsExactly("Peña", "Pena", "c");
    assertThat(instance.customers()).extracting(Customer::driver).containsExactly(2, 1, null);
    assertThat(notices).anyMatch(notice -> notice.contains("count as two drivers"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "De;À;Lundi;Mardi\\7h30;9h;0,5;1",
        "Wochentag;Von;Bis;Faktor\\Mo;7.30 Uhr;9 Uhr;50%\\Di;7;8;1",
        "Hora de inicio;Hora de fin;lun.;mar.\\7:30;9:00;0,5;1"
      })
  void rushHoursShareTheWords(String table) {
    String clean = save("clean.csv", "from,to,Mon,Tue\\7:30,9:00,0.5,1").toString();
    assertThat(read(CLEAN + ROWS, "profile", save("rush.csv", table).toString()))
        .isEqualTo(read(CLEAN + ROWS, "profile", clean));
  }

  @Test
  void aRushHourMayPassMidnight() {
    String split = save("split.csv", "from,to,factor\\22:00,24:00,1.2\\0:00,5:00,1.2").toString();
    assertThat(
            read(
                CLEAN + ROWS,
                "profile",
                save("rush.csv", "from,to,factor\\22:00,5:00,1.2").toString()))
        .isEqualTo(read(CLEAN + ROWS, "profile", split));
  }
}
