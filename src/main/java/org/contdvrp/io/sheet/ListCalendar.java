package org.contdvrp.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.sheet.calendar.Hours;
import org.contdvrp.io.sheet.calendar.Hours.Stamp;
import org.contdvrp.io.sheet.calendar.HoursReader;
import org.contdvrp.io.sheet.calendar.ShiftClock;
import org.contdvrp.io.sheet.calendar.ShiftClock.Placed;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.contdvrp.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/** Finds when a row's visits are: from its days, its hours, and the dates that those may have. */
final class ListCalendar {
  private static final CalendarDay ONLY_DAY = new CalendarDay(CalendarDay.Naming.NUMBER, 1);

  /** A date from 2009 to 2064 that has lost its format. */
  private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}");

  private static final CalendarDay SERIAL_ZERO = CalendarDay.of(LocalDate.of(1899, 12, 30));
  private static final ListColumn[] TIMES = {ListColumn.OPENS, ListColumn.CLOSES, ListColumn.HOURS};

  /** A day, which is that on which the shift starts, and the hours on it. */
  record Occasion(CalendarDay day, TimeWindow window) {}

  private record Placing(Placed placed, List<String> guesses) {}

  private final ListHeader header;
  private final Remarks remarks;
  private final DayNames names;
  private final HoursReader reader;
  private final ShiftClock workingDay;
  private final Map<List<String>, Hours> known = new HashMap<>();
  private final Map<Hours, Placing> placed = new HashMap<>();
  private final Map<Optional<CalendarDay>, String> zones = new HashMap<>();

  /** The days that the dates in the hours give, in a list that names no others. */
  private final Set<CalendarDay> dates;

  ListCalendar(
      ListHeader header,
      List<Cells> rows,
      @Nullable Cells depot,
      SheetOptions options,
      Remarks remarks) {
    this.header = header;
    this.remarks = remarks;
    List<String> times =
        Stream.concat(rows.stream(), Stream.ofNullable(depot))
            .flatMap(row -> Stream.of(TIMES).map(row::text))
            .distinct()
            .toList();
    names =
        new DayNames(
            options.dateOrder(),
            Stream.of(
                    header.headings().stream(),
                    rows.stream().map(row -> row.text(ListColumn.DAY)),
                    times.stream())
                .flatMap(texts -> texts));
    reader = new HoursReader(names, times);
    workingDay =
        depot == null
            ? workingDay(Hours.ANY, options, remarks::add)
            : depot
                .sheet()
                .at(
                    depot.row(),
                    () -> workingDay(hours(depot), options, remarks.about(depot.row())));
    dates =
        rows.stream()
            .filter(row -> !header.namesDays())
            .map(row -> row.sheet().at(row.row(), () -> place(row, hours(row), guess -> {})).date())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
  }

  ShiftClock workingDay() {
    return workingDay;
  }

  /** Returns whether each row has days of its own, so that a customer may have several rows. */
  boolean isByVisit() {
    return header.has(ListColumn.DAY) || !dates.isEmpty();
  }

  /** Returns a row's visits in a list without a column per day. */
  List<Occasion> of(Cells cells) {
    Hours hours = hours(cells);
    String text = cells.text(ListColumn.DAY);
    Consumer<String> guesses = remarks.about(cells.row());
    if (text.isEmpty()) {
      Placed placed = place(cells, hours, guesses);
      CalendarDay date = placed.date();
      if (date == null && header.has(ListColumn.DAY)) {
        return List.of();
      }
      return List.of(new Occasion(date == null ? onlyDay(guesses) : date, placed.window()));
    }
    return cells.in(() -> named(text, hours, guesses), ListColumn.DAY).stream()
        .map(visit -> on(visit.getKey(), cells, visit.getValue()))
        .toList();
  }

  /** Returns a row's visit on a day; hours in that day's cell go before the row's. */
  Occasion on(CalendarDay day, Cells cells, @Nullable Hours own) {
    Hours hours = own == null ? hours(cells) : own;
    Placed placed = place(cells, hours, remarks.about(cells.row()));
    CalendarDay written = hours.date();
    CalendarDay shift = placed.date();
    if (written == null
        || shift == null
        || day.kind() == CalendarDay.Naming.NUMBER
        || isNamed(shift, day)) {
      return new Occasion(day, placed.window());
    }
    if (!isNamed(written, day)) {
      throw new InputException(
          "the visit is on %s, but its hours %s are on another day; make them agree, or give times without dates"
              .formatted(day.label(), Faults.quote(hours.text())));
    }
    return new Occasion(day.plus(shift.value() - written.value()), placed.window());
  }

  /** Returns the hours in a day's cell, if that is what it holds. */
  Optional<Hours> inCell(String text) {
    return reader.findRange(text);
  }

  private static boolean isNamed(CalendarDay date, CalendarDay day) {
    return date.equals(day) || date.weekday().equals(Optional.of(day));
  }

  /** A date with a time of day is an appointment, unless the row has hours that say more. */
  private List<Map.Entry<CalendarDay, Hours>> named(
      String text, Hours hours, Consumer<String> guesses) {
    if (SERIAL.matcher(text).matches()) {
      CalendarDay day = SERIAL_ZERO.plus(Integer.parseInt(text));
      guesses.accept(text + " is read as a spreadsheet's number for " + day.label());
      return List.of(Map.entry(day, hours));
    }
    Stamp stamp = names.find(text).isEmpty() ? reader.findStamp(text).orElse(null) : null;
    CalendarDay date = stamp == null ? null : stamp.date();
    if (stamp == null || date == null) {
      return names.read(text).stream().map(day -> Map.entry(day, hours)).toList();
    }
    if (hours.opens() != null) {
      guesses.accept("the time beside the date is not used, as the row has hours");
      return List.of(Map.entry(date, hours));
    }
    guesses.accept(
        "the time beside the date is read as "
            + (hours.closes() == null ? "the visit's exact start" : "the opening time"));
    return List.of(
        Map.entry(
            date, new Hours(stamp, hours.closes() == null ? stamp : hours.closes(), text, false)));
  }

  private CalendarDay onlyDay(Consumer<String> guesses) {
    if (dates.size() > 1) {
      throw new InputException(
          "the hours have no date, but those of other rows do; add the date, as in 2027-01-04 09:00");
    }
    dates.forEach(
        date ->
            guesses.accept("the row has no date, so it gets that of the others, " + date.label()));
    return dates.stream().findAny().orElse(ONLY_DAY);
  }

  private ShiftClock workingDay(Hours depot, SheetOptions options, Consumer<String> guesses) {
    if (options.dayStart() == null && depot.opens() == null) {
      remarks.add(
          "the day starts at " + ShiftClock.USUAL_START + "; set another time with --day-start");
    }
    if (options.shift() == null && depot.closes() == null) {
      remarks.add("the working day has no end; give its length with --shift, such as --shift 8h");
    }
    return ShiftClock.of(options.dayStart(), options.shift(), depot, guesses);
  }

  private Hours hours(Cells cells) {
    return known.computeIfAbsent(
        List.of(
            cells.text(ListColumn.OPENS),
            cells.text(ListColumn.CLOSES),
            cells.text(ListColumn.HOURS)),
        texts -> cells.hours(reader));
  }

  private Placed place(Cells cells, Hours hours, Consumer<String> guesses) {
    Placing placing = placed.computeIfAbsent(hours, any -> cells.in(() -> place(hours), TIMES));
    placing.guesses().forEach(guesses);
    return placing.placed();
  }

  private Placing place(Hours hours) {
    Stream.of(hours.opens(), hours.closes()).filter(Objects::nonNull).forEach(this::noteZone);
    List<String> guesses = new ArrayList<>();
    return new Placing(workingDay.place(hours, guesses::add), guesses);
  }

  /** Times count as written, which holds only while those of a day share their zone. */
  private void noteZone(Stamp stamp) {
    if (stamp.zone().isEmpty()) {
      return;
    }
    if (zones.isEmpty()) {
      remarks.add(
          "time zones are not converted: every time counts as the local time that it shows");
    }
    if (!zones
        .computeIfAbsent(Optional.ofNullable(stamp.date()), day -> stamp.zone())
        .equals(stamp.zone())) {
      throw new InputException(
          "the times of one day are in different time zones; write them all by the clock at the day's start");
    }
  }
}
