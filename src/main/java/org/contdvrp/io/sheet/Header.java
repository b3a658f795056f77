package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** The header row of a customer list: which column holds what. */
final class Header {
  /** How far down a header is looked for. */
  static final int TITLE_ROWS = 50;

  private static final Pattern QUALIFIED =
      Pattern.compile(
          "(?is)(.{1,60}?)[\\s_(]+(?:(minutes|mins?|service)|demand|load|quantity|qty)\\)?");

  /** What a number under a day's heading stands for. */
  enum Measure {
    MINUTES,
    DEMAND,
    UNSTATED
  }

  /** A column that belongs to a day. */
  record DayColumn(int index, Day day, Measure measure) {}

  private final Sheet sheet;
  private final Sheet.Row row;
  private final double serviceUnit;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final List<DayColumn> days = new ArrayList<>();
  private final List<String> unused = new ArrayList<>();

  Header(Sheet sheet, Sheet.Row row, @Nullable DateOrder dateOrder) {
    this.sheet = sheet;
    this.row = row;
    DayNames names = new DayNames(dateOrder, row.cells().stream().map(Header::dayName));
    for (int index = 0; index < row.width(); index++) {
      int at = index;
      Optional<Column> column = Column.of(row.cell(at));
      if (column.isPresent()) {
        take(column.get(), at);
      } else {
        takeDay(sheet.at(row, () -> names.find(dayName(row.cell(at)))), at);
      }
    }
    check();
    String one = "1" + unit(Column.SERVICE);
    serviceUnit = Times.hasUnit(one) ? Times.length(one, "the unit") : 1;
  }

  /** Finds the row near the top with the most known headings, of which it needs two. */
  static Optional<Sheet.Row> find(Sheet sheet) {
    return sheet.rows().stream()
        .limit(TITLE_ROWS)
        .filter(row -> knownHeadings(row.cells()) >= 2)
        .max(Comparator.comparingLong(row -> knownHeadings(row.cells())));
  }

  static long knownHeadings(List<String> cells) {
    return cells.stream().flatMap(cell -> Column.of(cell).stream()).distinct().count();
  }

  Sheet.Row row() {
    return row;
  }

  boolean has(Column column) {
    return columns.containsKey(column);
  }

  /** Returns a row's cell, which is empty if the sheet lacks the column. */
  String cell(Sheet.Row of, Column column) {
    return of.cell(columns.getOrDefault(column, -1));
  }

  /** Returns the minutes in the unit that the service column's heading names, or else 1. */
  double serviceUnit() {
    return serviceUnit;
  }

  private String unit(Column column) {
    return Heading.of(cell(row, column)).unit();
  }

  boolean geographic() {
    return has(Column.LATITUDE) || has(Column.LONGITUDE);
  }

  List<DayColumn> days() {
    return days;
  }

  /** Returns the headings that mean nothing here, quoted. */
  List<String> unused() {
    return unused;
  }

  private static String dayName(String heading) {
    Matcher qualified = QUALIFIED.matcher(heading);
    return qualified.matches() ? qualified.group(1) : heading;
  }

  private void take(Column column, int index) {
    Integer earlier = columns.putIfAbsent(column, index);
    if (earlier == null) {
      return;
    }
    // "Customer" beside "Name" is the id, and "Weekday" beside "Date" says nothing new.
    if (column == Column.NAME && isParty(earlier) != isParty(index) && !hasIdHeading()) {
      columns.put(Column.ID, isParty(index) ? index : earlier);
      columns.put(Column.NAME, isParty(index) ? earlier : index);
    } else if (column == Column.DAY && isDate(earlier) != isDate(index)) {
      columns.put(Column.DAY, isDate(index) ? index : earlier);
      unused.add(Faults.quote(row.cell(isDate(index) ? earlier : index)));
    } else {
      throw twice(earlier, index, column.title());
    }
  }

  private boolean hasIdHeading() {
    return has(Column.ID)
        || row.cells().stream().anyMatch(cell -> Column.of(cell).equals(Optional.of(Column.ID)));
  }

  private boolean isParty(int index) {
    return !Sheet.key(row.cell(index)).contains("name");
  }

  private boolean isDate(int index) {
    return Sheet.key(row.cell(index)).contains("date");
  }

  private void takeDay(List<Day> named, int index) {
    if (named.isEmpty() && !row.cell(index).isEmpty()) {
      unused.add(Faults.quote(row.cell(index)));
    }
    Matcher qualified = QUALIFIED.matcher(row.cell(index));
    Measure measure =
        !qualified.matches()
            ? Measure.UNSTATED
            : qualified.group(2) == null ? Measure.DEMAND : Measure.MINUTES;
    for (Day day : named) {
      for (DayColumn earlier : days) {
        if (earlier.day().equals(day) && earlier.measure() == measure) {
          throw twice(earlier.index(), index, day.label());
        }
      }
      days.add(new DayColumn(index, day, measure));
    }
  }

  private InputException twice(int first, int second, String what) {
    return sheet.fault(
        row,
        "columns "
            + Sheet.letters(first)
            + " and "
            + Sheet.letters(second)
            + " both give "
            + what
            + "; rename or remove one of them");
  }

  private void check() {
    require(has(Column.ID) || has(Column.NAME), "no column is headed id or name; add one");
    require(
        geographic()
            ? has(Column.LATITUDE) && has(Column.LONGITUDE)
            : has(Column.X) && has(Column.Y),
        "a customer list needs columns headed latitude and longitude, or x and y; add what is missing");
    require(
        geographic()
            || Stream.of(Column.X, Column.Y).map(this::unit).allMatch(Set.of("", "km")::contains),
        "x and y must be in kilometres; convert them, or drop the unit and set --speed in units per hour");
    require(
        days.isEmpty() || !has(Column.DAY),
        "there is a day column and also a column per day; keep one of the two layouts");
    require(
        !has(Column.HOURS) || !(has(Column.OPENS) || has(Column.CLOSES)),
        "opening hours are given in two ways; keep one column of ranges, or opens and closes");
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw sheet.fault(row, message);
    }
  }
}
