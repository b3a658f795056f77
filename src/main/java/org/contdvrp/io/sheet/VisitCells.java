package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.ListCalendar.Occasion;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.Hours;
import org.contdvrp.io.sheet.heading.DayColumn;
import org.contdvrp.io.sheet.heading.DayColumn.Quantity;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.TimeWindow;

/** Finds the visits that a row asks for, in either layout. */
final class VisitCells {
  /** A visit, before the days are numbered. */
  record Wish(CalendarDay day, double demand, double service, TimeWindow window) {}

  private final ListHeader header;
  private final ListCalendar timetable;
  private final Remarks remarks;
  private final Map<CalendarDay, List<DayColumn>> columns = new LinkedHashMap<>();
  private final Quantity unstated;
  private final boolean crosses;
  private boolean sawUnstated;

  VisitCells(ListHeader header, List<Cells> rows, ListCalendar timetable, Remarks remarks) {
    this.header = header;
    this.timetable = timetable;
    this.remarks = remarks;
    crosses =
        rows.stream()
            .anyMatch(
                cells ->
                    header.days().stream()
                        .anyMatch(day -> cells.row().cell(day.index()).equalsIgnoreCase("x")));
    for (DayColumn column : header.days()) {
      columns.computeIfAbsent(column.day(), day -> new ArrayList<>()).add(column);
    }
    // A bare number is whichever of the two the sheet has no other place for.
    unstated =
        !gives(ListColumn.SERVICE, Quantity.MINUTES)
            ? Quantity.MINUTES
            : gives(ListColumn.DEMAND, Quantity.DEMAND) ? Quantity.UNSTATED : Quantity.DEMAND;
  }

  List<Wish> of(Cells cells) {
    if (columns.isEmpty()) {
      return timetable.of(cells).stream()
          .map(when -> new Wish(when.day(), cells.demand(), cells.service(), when.window()))
          .toList();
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
        unstated == Quantity.MINUTES
            ? "numbers in the day columns are read as minutes; head a column 'Mon demand' for loads"
            : "numbers in the day columns are read as demands; head a column 'Mon minutes' for service times");
  }

  private boolean gives(ListColumn column, Quantity measure) {
    return header.has(column) || header.days().stream().anyMatch(day -> day.measure() == measure);
  }

  private Optional<Wish> onDay(Cells cells, CalendarDay day, List<DayColumn> ofDay) {
    boolean wanted = false;
    Double demand = null;
    Double service = null;
    Hours hours = null;
    for (DayColumn column : ofDay) {
      String cell = cells.row().cell(column.index());
      // A 0 beside another column of the same day is a value, not a missing visit.
      if (cell.isEmpty() || (Term.NO.is(cell) && !cell.equals("0"))) {
        continue;
      }
      String text = isYes(cell, cells) ? cell : cells.sheet().number(cell);
      boolean number = Numbers.isNumber(text);
      double value = number ? Numbers.amount(text, what(column)) : Double.NaN;
      wanted |= value != 0;
      boolean mark =
          number
              ? column.measure() == Quantity.UNSTATED && (value == 0 || value == 1)
              : isYes(text, cells);
      Optional<Hours> range =
          number || mark || column.measure() != Quantity.UNSTATED
              ? Optional.empty()
              : timetable.inCell(text).filter(found -> !found.equals(Hours.ANY));
      if (range.isPresent()) {
        hours = range.get();
        remarks.about(cells.row()).accept("hours in a day's column ask for a visit within them");
      } else if (!mark && measure(column, text) == Quantity.MINUTES) {
        service = Cells.minutes(text, what(column));
      } else if (!mark) {
        demand = Numbers.amount(text, what(column));
      }
    }
    if (!wanted) {
      return Optional.empty();
    }
    Occasion when = timetable.on(day, cells, hours);
    return Optional.of(
        new Wish(
            when.day(),
            demand == null ? cells.demand() : demand,
            service == null ? cells.service() : service,
            when.window()));
  }

  /** An o is French for yes, but beside crosses it may be a nought. */
  private boolean isYes(String cell, Cells cells) {
    boolean guessed = !crosses && Term.YES.is(cell) && !Term.YES.isSurely(cell);
    if (guessed) {
      remarks.about(cells.row()).accept(Faults.quote(cell) + " is read as yes");
    }
    return guessed || Term.YES.isSurely(cell);
  }

  private Quantity measure(DayColumn column, String text) {
    if (column.measure() != Quantity.UNSTATED) {
      return column.measure();
    }
    if (Times.hasUnit(text)) {
      return Quantity.MINUTES;
    }
    if (!Numbers.isNumber(text)) {
      throw new InputException(
          what(column)
              + " must be empty, x, a number, a length such as 45min or hours such as 9-11, not "
              + Faults.quote(text));
    }
    if (unstated == Quantity.UNSTATED) {
      throw new InputException(
          "%s holds %s, which may be minutes or a demand; write x, or add 'minutes' or 'demand' to the heading"
              .formatted(what(column), text));
    }
    sawUnstated = true;
    return unstated;
  }

  private static String what(DayColumn column) {
    return "the cell for " + column.day().label() + " in column " + Sheet.letters(column.index());
  }
}
