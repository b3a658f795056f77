package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contdvrp.io.sheet.Header.DayColumn;
import org.contdvrp.io.sheet.Header.Measure;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the visits that a row asks for, in either layout. */
final class VisitCells {
  private static final Day ONLY_DAY = new Day(Day.Kind.NUMBER, 1);

  /** A visit, before the days are numbered. */
  record Wish(Day day, double demand, double service) {}

  private final Header header;
  private final DayNames names;
  private final Map<Day, List<DayColumn>> columns = new LinkedHashMap<>();
  private final Measure unstated;
  private boolean sawUnstated;

  VisitCells(Header header, List<Cells> rows, @Nullable DateOrder dateOrder) {
    this.header = header;
    names = new DayNames(dateOrder, rows.stream().map(row -> row.text(Column.DAY)));
    for (DayColumn column : header.days()) {
      columns.computeIfAbsent(column.day(), day -> new ArrayList<>()).add(column);
    }
    // A bare number is whichever of the two the sheet has no other place for.
    unstated =
        !gives(Column.SERVICE, Measure.MINUTES)
            ? Measure.MINUTES
            : gives(Column.DEMAND, Measure.DEMAND) ? Measure.UNSTATED : Measure.DEMAND;
  }

  List<Wish> of(Cells cells) {
    if (columns.isEmpty()) {
      String text = cells.text(Column.DAY);
      List<Day> days =
          !header.has(Column.DAY)
              ? List.of(ONLY_DAY)
              : text.isEmpty() ? List.of() : names.read(text);
      return days.stream().map(day -> new Wish(day, cells.demand(), cells.service())).toList();
    }
    List<Wish> wishes = new ArrayList<>();
    columns.forEach((day, ofDay) -> onDay(cells, day, ofDay).ifPresent(wishes::add));
    return wishes;
  }

  /** Says what bare numbers in the day columns were taken for, if there were any. */
  Optional<String> notice() {
    if (!sawUnstated) {
      return Optional.empty();
    }
    return Optional.of(
        unstated == Measure.MINUTES
            ? "numbers in the day columns are read as minutes; head a column 'Mon demand' for loads"
            : "numbers in the day columns are read as demands; head a column 'Mon minutes' for service times");
  }

  private boolean gives(Column column, Measure measure) {
    return header.has(column) || header.days().stream().anyMatch(day -> day.measure() == measure);
  }

  private Optional<Wish> onDay(Cells cells, Day day, List<DayColumn> ofDay) {
    boolean wanted = false;
    Double demand = null;
    Double service = null;
    for (DayColumn column : ofDay) {
      String cell = cells.row().cell(column.index());
      // A 0 beside another column of the same day is a value, not a missing visit.
      if (Cells.isNo(cell) && !cell.equals("0")) {
        continue;
      }
      String text = Cells.isYes(cell) ? cell : cells.sheet().number(cell);
      boolean number = Numbers.isNumber(text);
      double value = number ? Numbers.amount(text, what(column)) : Double.NaN;
      wanted |= value != 0;
      boolean mark =
          number
              ? column.measure() == Measure.UNSTATED && (value == 0 || value == 1)
              : Cells.isYes(text);
      if (!mark && measure(column, text) == Measure.MINUTES) {
        service = Cells.minutes(text, what(column));
      } else if (!mark) {
        demand = Numbers.amount(text, what(column));
      }
    }
    if (!wanted) {
      return Optional.empty();
    }
    return Optional.of(
        new Wish(
            day,
            demand == null ? cells.demand() : demand,
            service == null ? cells.service() : service));
  }

  private Measure measure(DayColumn column, String text) {
    if (column.measure() != Measure.UNSTATED) {
      return column.measure();
    }
    if (Times.hasUnit(text)) {
      return Measure.MINUTES;
    }
    if (!Numbers.isNumber(text)) {
      throw new InputException(
          what(column)
              + " must be empty, x, a number or a length such as 45min, not "
              + Faults.quote(text));
    }
    if (unstated == Measure.UNSTATED) {
      throw new InputException(
          what(column)
              + " holds "
              + text
              + ", which may be minutes or a demand; write x, or add"
              + " 'minutes' or 'demand' to the heading");
    }
    sawUnstated = true;
    return unstated;
  }

  private static String what(DayColumn column) {
    return "the cell for " + column.day().label() + " in column " + Sheet.letters(column.index());
  }
}
