package org.contdvrp.io.sheet.heading;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.DateOrder;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.sheet.calendar.HoursReader;
import org.contdvrp.io.sheet.place.Coordinates;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;

/** What a column's cells look like, whatever its heading says. */
final class Contents {
  private static final int SAMPLE = 100;
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?\\p{Sc}?\\h?[\\d.,'\\h]*\\d\\h?(?:\\p{Sc}|kg)?");
  private static final Pattern HOUSE_NUMBER = Pattern.compile("(?i)\\d+ ?[ap]");
  private static final Pattern FINE_PAIR =
      Pattern.compile("(?s).*\\d(?:[.,]\\d|°).*\\d(?:[.,]\\d|°).*");

  /** A cell may have several, as 1h has, or none. */
  enum Look {
    MARK,
    NUMBER,
    LENGTH,
    CLOCK,
    RANGE,
    PART_OF_DAY,
    WEEKDAY,
    DATE,
    DATE_WITH_TIME,
    PLACE,
    /** A formula or a spreadsheet's error, which may stand for anything. */
    BROKEN
  }

  private final List<String> cells;
  private final List<String> sample;
  private final DayNames names = new DayNames(DateOrder.DMY, Stream.empty());
  private final List<Set<Look>> looks;

  /** Takes a cell for each row. */
  Contents(List<String> cells) {
    this.cells = cells;
    sample =
        cells.stream()
            .filter(cell -> !Term.ANY_TIME.is(cell) && !cell.isEmpty())
            .limit(SAMPLE)
            .toList();
    HoursReader hours = new HoursReader(names, sample);
    Map<String, Set<Look>> known = new HashMap<>();
    looks =
        sample.stream()
            .map(cell -> known.computeIfAbsent(cell, any -> looks(cell, hours)))
            .toList();
  }

  List<String> cells() {
    return cells;
  }

  /** Returns whether it says nothing, as a column of dashes does. */
  boolean isEmpty() {
    return sample.isEmpty();
  }

  boolean isCrosses() {
    return !isEmpty() && sample.stream().allMatch("x"::equalsIgnoreCase);
  }

  boolean any(Look... wanted) {
    return count(wanted) > 0;
  }

  boolean mostly(Look... wanted) {
    return 2 * count(wanted) > looks.size();
  }

  /** Returns how many days lie between its first and last date, in the order that gives fewer. */
  int daysSpanned() {
    return Math.min(daysSpanned(names), daysSpanned(new DayNames(DateOrder.MDY, Stream.empty())));
  }

  /** Returns whether the cells could be those of the column that a heading may name. */
  boolean fits(Meaning meaning, Heading heading) {
    boolean vague = meaning.match().compareTo(Meaning.Match.VAGUE) >= 0;
    return switch (meaning.column()) {
      case ID, NAME ->
          cells.stream().filter(String::isEmpty).count() < Math.max(2, cells.size() / 2);
      case TYPE -> cells.stream().anyMatch(Term.DEPOT::is);
      case DEPOT -> any(Look.MARK);
      case X, Y, LATITUDE, LONGITUDE ->
          any(Look.NUMBER, Look.MARK) || sample.stream().anyMatch(cell -> cell.contains("°"));
      case COORDINATES -> any(Look.PLACE);
      case DEMAND, CARRIER_PRICE -> any(Look.NUMBER, Look.BROKEN) || sample.contains("1");
      case SERVICE ->
          vague
              ? isLength(heading)
              : any(Look.NUMBER, Look.LENGTH, Look.CLOCK, Look.BROKEN) || sample.contains("1");
      case DAY -> any(Look.WEEKDAY, Look.DATE, Look.DATE_WITH_TIME, Look.NUMBER, Look.BROKEN);
      case DRIVER -> !isEmpty() && !mostly(Look.MARK);
      case OPENS, CLOSES ->
          any(Look.CLOCK, Look.DATE_WITH_TIME, Look.PART_OF_DAY, Look.BROKEN)
              || (any(Look.NUMBER)
                  && heading.pieces().noneMatch(piece -> piece.length() == 1 && heading.is(piece)));
      case HOURS -> any(Look.RANGE);
    };
  }

  /** Under "Time", 9 and 9h30 may be times of day. */
  private boolean isLength(Heading heading) {
    boolean timeOfDay = heading.mentions(Term.HOURS) && heading.unit().isEmpty();
    return timeOfDay ? any(Look.LENGTH) && !any(Look.CLOCK) : any(Look.NUMBER, Look.LENGTH);
  }

  private long count(Look... wanted) {
    return looks.stream().filter(look -> !Collections.disjoint(look, List.of(wanted))).count();
  }

  private int daysSpanned(DayNames reader) {
    HoursReader hours = new HoursReader(reader, List.of());
    try {
      IntSummaryStatistics days =
          sample.stream()
              .flatMap(
                  cell ->
                      reader
                          .date(cell)
                          .or(
                              () ->
                                  hours
                                      .findStamp(cell)
                                      .flatMap(stamp -> Optional.ofNullable(stamp.date())))
                          .stream())
              .mapToInt(CalendarDay::value)
              .summaryStatistics();
      return days.getCount() == 0 ? 0 : days.getMax() - days.getMin();
    } catch (InputException otherOrder) {
      return Integer.MAX_VALUE;
    }
  }

  private Set<Look> looks(String cell, HoursReader hours) {
    if (Term.YES.is(cell) || Term.NO.is(cell)) {
      return EnumSet.of(Look.MARK);
    }
    Set<Look> found = EnumSet.noneOf(Look.class);
    try {
      names.find(cell).stream()
          .filter(day -> day.kind() != CalendarDay.Naming.NUMBER)
          .forEach(
              day -> found.add(day.kind() == CalendarDay.Naming.DATE ? Look.DATE : Look.WEEKDAY));
      if (FINE_PAIR.matcher(cell).matches() && Coordinates.find(cell).isPresent()) {
        found.add(Look.PLACE);
      } else if (found.isEmpty() && NUMBER.matcher(cell).matches()) {
        return EnumSet.of(Look.NUMBER);
      }
      hours
          .findStamp(cell)
          .filter(stamp -> found.isEmpty() && !HOUSE_NUMBER.matcher(cell).matches())
          .ifPresent(stamp -> found.add(stamp.date() == null ? Look.CLOCK : Look.DATE_WITH_TIME));
      // In 2027-01-04 09:00-11:00, the heading tells an end from a zone.
      if ((found.isEmpty() || found.contains(Look.DATE_WITH_TIME)) && hours.holdsRange(cell)) {
        found.add(Look.RANGE);
      }
    } catch (InputException unclearDay) {
      found.add(
          cell.contains(":")
              ? Look.DATE_WITH_TIME
              : cell.matches(".*\\d.*") ? Look.DATE : Look.WEEKDAY);
    }
    if (Times.hasUnit(cell)) {
      found.add(Look.LENGTH);
    } else if (Term.PART_OF_DAY.is(cell)) {
      found.add(Look.PART_OF_DAY);
    } else if (cell.matches("=.+|#[A-Z/0]+[!?]?")) {
      found.add(Look.BROKEN);
    }
    return found;
  }
}
