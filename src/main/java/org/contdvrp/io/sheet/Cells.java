package org.contdvrp.io.sheet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * The values in one row of a customer list. Its faults have no place: the caller adds the row.
 *
 * @param sheet the sheet
 * @param header the sheet's header
 * @param row the row
 */
record Cells(Sheet sheet, Header header, Sheet.Row row) {
  private static final Set<String> YES = Set.of("x", "y", "yes", "true", "1", "✓", "✔", "×");
  private static final Set<String> NO = Set.of("", "n", "no", "false", "0", "-", "–", "—");
  private static final Pattern DEGREES = Pattern.compile("(?i)([\\d.,]{1,30}+) ?°? ?([NSEW]?)");
  private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d++E\\+\\d++");
  private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}\\h?|\\h?\\p{Sc}$");
  private static final Pattern RANGE = Pattern.compile("(?i)\\p{Pd}| to ");

  /** Opening hours, in minutes after midnight; either end is null where it is not given. */
  record Hours(@Nullable Double opens, @Nullable Double closes) {}

  static boolean isYes(String text) {
    return YES.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean isNo(String text) {
    return NO.contains(text.toLowerCase(Locale.ROOT));
  }

  String text(Column column) {
    return header.cell(row, column);
  }

  String id() {
    String id = required(header.has(Column.ID) ? Column.ID : Column.NAME);
    if (id.contains("E+") && ROUNDED_ID.matcher(id).matches()) {
      throw new InputException(
          "a spreadsheet has rounded the id to "
              + Faults.quote(id)
              + "; format the column as text");
    }
    return id;
  }

  /** Returns whether the row says that it is the depot, other than by its name. */
  boolean isDepot() {
    return text(Column.ID).equalsIgnoreCase("depot")
        || text(Column.TYPE).equalsIgnoreCase("depot")
        || isYes(text(Column.DEPOT));
  }

  /** Returns null if both coordinates are empty. */
  @Nullable Location location() {
    Column first = header.geographic() ? Column.LONGITUDE : Column.X;
    Column second = header.geographic() ? Column.LATITUDE : Column.Y;
    if (text(first).isEmpty() && text(second).isEmpty()) {
      return null;
    }
    if (!header.geographic()) {
      return new Location(coordinate(first), coordinate(second));
    }
    Location place = new Location(degrees(first, "EW", 180), degrees(second, "NS", 90));
    if (place.x() == 0 && place.y() == 0) {
      throw new InputException(
          "latitude 0 and longitude 0 lie in the ocean; look the address up again");
    }
    return place;
  }

  /** Returns the minutes of service, which are 0 in a sheet without the column. */
  double service() {
    if (!header.has(Column.SERVICE)) {
      return 0;
    }
    String text = sheet.number(required(Column.SERVICE));
    return Numbers.isNumber(text)
        ? Numbers.amount(text, Column.SERVICE.title()) * header.serviceUnit()
        : minutes(text, Column.SERVICE.title());
  }

  /** Returns the demand, which is 1 in a sheet without the column. */
  double demand() {
    return header.has(Column.DEMAND)
        ? Numbers.amount(sheet.number(required(Column.DEMAND)), Column.DEMAND.title())
        : 1;
  }

  @Nullable Double carrierPrice() {
    String text = text(Column.CARRIER_PRICE);
    return text.isEmpty()
        ? null
        : Numbers.amount(
            sheet.number(CURRENCY.matcher(text).replaceFirst("")), Column.CARRIER_PRICE.title());
  }

  Hours hours() {
    String range = text(Column.HOURS);
    if (range.isEmpty()) {
      return new Hours(
          clock(text(Column.OPENS), Column.OPENS), clock(text(Column.CLOSES), Column.CLOSES));
    }
    String[] ends = RANGE.split(range, 3);
    if (ends.length != 2) {
      throw new InputException(
          "the opening hours must be one range such as 08:00-12:00, not " + Faults.quote(range));
    }
    return new Hours(clock(ends[0].strip(), Column.OPENS), clock(ends[1].strip(), Column.CLOSES));
  }

  static double minutes(String text, String what) {
    double minutes = Times.lengthInCell(text, what);
    if (text.contains(":") && minutes >= Times.DAY / 2.0) {
      throw new InputException(
          what + " " + Faults.quote(text) + " would be hours and minutes; write minutes, as in 30");
    }
    return minutes;
  }

  private static @Nullable Double clock(String text, Column column) {
    return text.isEmpty() ? null : Times.clock(text, column.title());
  }

  private double coordinate(Column column) {
    return Numbers.any(sheet.number(required(column)), column.title());
  }

  /** Degrees never reach a thousand, so a comma in them is a decimal comma. */
  private double degrees(Column column, String sides, int most) {
    String text = required(column).replace('−', '-').replace(',', '.');
    Matcher marked = DEGREES.matcher(text);
    if (!Numbers.isNumber(text) && marked.matches()) {
      String side = marked.group(2).toUpperCase(Locale.ROOT);
      if (sides.contains(side)) {
        text = (sides.indexOf(side) == 1 ? "-" : "") + marked.group(1);
      }
    }
    double degrees = Numbers.any(text, column.title());
    if (Math.abs(degrees) > most) {
      throw new InputException(
          column.title()
              + " must be from -"
              + most
              + " to "
              + most
              + ", not "
              + Faults.quote(text(column))
              + "; check the decimal mark and the order of the columns");
    }
    return degrees;
  }

  private String required(Column column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw new InputException(column.title() + " is empty; fill it in, or remove the row");
    }
    return text;
  }
}
