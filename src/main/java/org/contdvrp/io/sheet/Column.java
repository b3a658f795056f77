package org.contdvrp.io.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The columns of a customer list, with the headings that each goes by. */
enum Column {
  ID(
      "id customerid clientid no number nr ref reference code customerno clientno customernumber clientnumber"),
  NAME("name customername clientname customer client"),
  TYPE("type kind role"),
  DEPOT("depot isdepot"),
  X("x xcoord xcoordinate"),
  Y("y ycoord ycoordinate"),
  LATITUDE("latitude lat"),
  LONGITUDE("longitude lon lng long"),
  SERVICE(
      "service serviceminutes servicemin servicemins servicetime serviceduration minutes duration visitminutes visitlength"),
  DEMAND("demand load quantity qty"),
  DAY("day days weekday weekdays date visitday visitdays visitdate"),
  DRIVER("driver fixeddriver carer"),
  OPENS("opens open opensat opening earliest earlieststart from windowstart"),
  CLOSES("closes close closesat closing latest lateststart to until windowend"),
  HOURS("openinghours window timewindow"),
  CARRIER_PRICE("carrierprice carriercost carrier");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  /** Finds the column for a heading in any spelling, with or without a unit in brackets. */
  static Optional<Column> of(String heading) {
    String key = Heading.of(heading).key();
    return Arrays.stream(values())
        .filter(column -> List.of(column.headings.split(" ")).contains(key))
        .findFirst();
  }

  /** Returns what messages call the column. */
  String title() {
    return "the "
        + switch (this) {
          case X, Y -> name().toLowerCase(Locale.ROOT) + " coordinate";
          case SERVICE -> "service time";
          case OPENS -> "opening time";
          case CLOSES -> "closing time";
          case HOURS -> "opening hours";
          default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
  }
}
