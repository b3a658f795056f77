package org.contdvrp.io.sheet;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.sheet.calendar.Hours;
import org.contdvrp.io.sheet.calendar.HoursReader;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.sheet.place.Coordinates;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * The values in one row of a customer list. Its faults name the cell; the caller adds the file.
 *
 * @param sheet the sheet
 * @param header the sheet's header
 * @param row the row
 */
record Cells(Sheet sheet, ListHeader header, Sheet.Row row) {
  private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d++E\\+\\d++");
  private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}\\h?|\\h?\\p{Sc}$");

  String text(ListColumn column) {
    return header.cell(row, column);
  }

  String id() {
    ListColumn column = header.has(ListColumn.ID) ? ListColumn.ID : ListColumn.NAME;
    String id = in(() -> required(column), column);
    if (id.contains("E+") && ROUNDED_ID.matcher(id).matches()) {
      throw new InputException(
          "a spreadsheet has rounded the id to "
              + Faults.quote(id)
              + "; format the column as text");
    }
    return id;
  }

  /** Returns null if the coordinates are empty. */
  @Nullable Location location() {
    if (header.has(ListColumn.COORDINATES)) {
      return text(ListColumn.COORDINATES).isEmpty() ? null : in(this::pair, ListColumn.COORDINATES);
    }
    ListColumn first = header.geographic() ? ListColumn.LATITUDE : ListColumn.X;
    ListColumn second = header.geographic() ? ListColumn.LONGITUDE : ListColumn.Y;
    if (text(first).isEmpty() && text(second).isEmpty()) {
      return null;
    }
    return header.geographic()
        ? in(() -> Coordinates.onGlobe(required(first), required(second)), first, second)
        : new Location(coordinate(first), coordinate(second));
  }

  /** Returns the minutes of service, which are 0 in a sheet without the column. */
  double service() {
    return header.has(ListColumn.SERVICE) ? in(this::statedService, ListColumn.SERVICE) : 0;
  }

  /** Returns the demand, which is 1 in a sheet without the column. */
  double demand() {
    ListColumn column = ListColumn.DEMAND;
    return header.has(column)
        ? in(() -> Numbers.amount(sheet.number(required(column)), column.title()), column)
        : 1;
  }

  @Nullable Double carrierPrice() {
    ListColumn column = ListColumn.CARRIER_PRICE;
    String text = CURRENCY.matcher(text(column)).replaceFirst("");
    return text(column).isEmpty()
        ? null
        : in(() -> Numbers.amount(sheet.number(text), column.title()), column);
  }

  Hours hours(HoursReader reader) {
    return header.has(ListColumn.HOURS)
        ? in(() -> reader.range(text(ListColumn.HOURS)), ListColumn.HOURS)
        : in(
            () -> reader.ends(text(ListColumn.OPENS), text(ListColumn.CLOSES)),
            ListColumn.OPENS,
            ListColumn.CLOSES);
  }

  /** Runs a step, and adds to its faults the cells that it reads. */
  <T> T in(Supplier<T> step, ListColumn... columns) {
    // A cell that holds a spreadsheet's error names itself.
    for (ListColumn column : columns) {
      text(column);
    }
    try {
      return step.get();
    } catch (InputException fault) {
      List<String> cells =
          Stream.of(columns)
              .filter(header::has)
              .map(column -> header.letters(column) + row.line())
              .toList();
      String place =
          (cells.size() == 1 ? " (cell " : " (cells ") + String.join(" and ", cells) + ")";
      throw cells.isEmpty() ? fault : new InputException(fault.getMessage() + place, fault);
    }
  }

  static double minutes(String text, String what) {
    double minutes = Times.lengthInCell(text, what);
    if (text.contains(":") && minutes >= Times.DAY / 2.0) {
      throw new InputException(
          what + " " + Faults.quote(text) + " would be hours and minutes; write minutes, as in 30");
    }
    return minutes;
  }

  private double statedService() {
    String what = ListColumn.SERVICE.title();
    String text = sheet.number(required(ListColumn.SERVICE));
    if (Numbers.isNumber(text)) {
      return Numbers.amount(text, what) * header.serviceUnit();
    }
    return text.matches("\\d+:\\d\\d") && header.serviceHasSeconds()
        ? Times.lengthInCell(text, what) / 60
        : minutes(text, what);
  }

  private Location pair() {
    Coordinates pair =
        Coordinates.parse(text(ListColumn.COORDINATES), ListColumn.COORDINATES.title());
    return header.geographic()
        ? pair.onGlobe(header.longitudeFirst().orElse(false))
        : pair.onPlane();
  }

  private double coordinate(ListColumn column) {
    return in(() -> Numbers.any(sheet.number(required(column)), column.title()), column);
  }

  private String required(ListColumn column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw new InputException(column.title() + " is empty; fill it in, or remove the row");
    }
    return text;
  }
}
