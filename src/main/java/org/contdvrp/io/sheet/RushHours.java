package org.contdvrp.io.sheet;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.DateOrder;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.sheet.heading.Heading;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.jspecify.annotations.Nullable;

/** Reads a table of clock times and speed factors, for all days or by day. */
public final class RushHours {
  private static final Pattern SIGN =
      Pattern.compile("\\d:\\d\\d|" + Vocabulary.pattern(Term.OPENS, Term.HOURS));

  /** What a column holds, other than one day's factors. */
  private enum RushColumn {
    FROM,
    TO,
    FACTOR,
    DAY;

    static Optional<RushColumn> of(String text) {
      Heading heading = Heading.of(text);
      if (heading.means(Term.FACTOR)) {
        return Optional.of(FACTOR);
      }
      return heading.columns().stream()
          .flatMap(
              column ->
                  switch (column) {
                    case OPENS, HOURS -> Stream.of(FROM);
                    case CLOSES -> Stream.of(TO);
                    case DAY -> Stream.of(DAY);
                    default -> Stream.empty();
                  })
          .findFirst();
    }
  }

  /** A factor from a time on, for the given days or else for all; {@code to} may be left open. */
  private record RushFactor(
      Sheet.Row row, List<CalendarDay> days, double from, @Nullable Double to, double factor) {}

  private final Sheet sheet;
  private final Sheet.Row header;
  private final DayNames names;
  private final List<RushFactor> entries = new ArrayList<>();

  private RushHours(Sheet sheet, Sheet.Row header, @Nullable DateOrder dateOrder) {
    this.sheet = sheet;
    this.header = header;
    names = new DayNames(dateOrder, sheet.rows().stream().flatMap(row -> row.cells().stream()));
  }

  /** Tells a table from plain lines of speeds, by a heading or a clock time outside comments. */
  public static boolean recognises(TextFile file) {
    return file.text()
        .lines()
        .limit(ListHeader.TITLE_ROWS)
        .map(line -> line.split("#", 2)[0])
        .anyMatch(line -> SIGN.matcher(Vocabulary.fold(line)).find());
  }

  /** Returns the factors of each of the instance's days, from the first tab that has a table. */
  public static Traffic.Speeds read(
      List<Sheet> tabs,
      Instance instance,
      @Nullable DateOrder dateOrder,
      Consumer<String> notices) {
    Sheet sheet = Sheet.pick(tabs, tab -> header(tab).isPresent(), notices);
    Sheet.Row header =
        header(sheet)
            .orElseThrow(
                () ->
                    sheet.fault(
                        "has no header row; a rush-hour table starts with headings such as from, to, factor"));
    LocalTime dayStart = instance.labels().dayStart();
    if (dayStart == null) {
      throw sheet.fault("holds clock times, but the instance has none; set --day-start");
    }
    RushHours table = new RushHours(sheet, header, dateOrder);
    table.readEntries(notices);

    List<List<SpeedProfile>> profiles = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    for (int day = 1; day <= instance.days(); day++) {
      List<CalendarDay> known = table.namesOf(day, instance.labels());
      List<RushFactor> entries = table.entriesFor(known);
      if (entries.isEmpty()) {
        bare.add(known.get(0).label());
      }
      profiles.add(List.of(profile(table.steps(entries), Times.minutes(dayStart))));
    }
    if (bare.size() == instance.days()) {
      throw sheet.fault(
          "names none of the instance's days, such as "
              + bare.get(0)
              + "; name the days alike in both");
    }
    if (!bare.isEmpty()) {
      notices.accept(sheet.path() + " has no rush hours for " + String.join(", ", bare));
    }
    return new Traffic.Speeds(
        Set.copyOf(profiles).size() == 1 ? profiles.subList(0, 1) : profiles, null);
  }

  /** A customer list may have a column headed "from" too. */
  private static Optional<Sheet.Row> header(Sheet sheet) {
    return sheet.rows().stream()
        .limit(ListHeader.TITLE_ROWS)
        .filter(row -> row.width() > 1 && !columns(row, RushColumn.FROM).isEmpty())
        .filter(row -> !ListHeader.hasCoordinates(row))
        .findFirst();
  }

  /** "Day 1" names a day, and is no column of days. */
  private static List<Integer> columns(Sheet.Row row, RushColumn part) {
    return IntStream.range(0, row.width())
        .filter(index -> RushColumn.of(row.cells().get(index)).equals(Optional.of(part)))
        .filter(index -> part != RushColumn.DAY || !row.cell(index).matches(".*\\d"))
        .boxed()
        .toList();
  }

  /** Returns the one column with such a heading, or -1. */
  private int column(RushColumn part) {
    List<Integer> found = columns(header, part);
    if (found.size() > 1) {
      throw sheet.fault(
          header,
          "the columns %s and %s mean the same; remove one of them"
              .formatted(
                  Faults.quote(header.cell(found.get(0))),
                  Faults.quote(header.cell(found.get(1)))));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the columns of factors, each with its days. */
  private Map<Integer, List<CalendarDay>> factorColumns(Consumer<String> notices) {
    Map<Integer, List<CalendarDay>> factors = new LinkedHashMap<>();
    int general = column(RushColumn.FACTOR);
    List<Integer> others =
        List.of(column(RushColumn.FROM), column(RushColumn.TO), column(RushColumn.DAY));
    for (int index = 0; index < header.width(); index++) {
      String heading = header.cell(index);
      List<CalendarDay> days = sheet.at(header, () -> names.find(heading));
      String column = "the column " + Faults.quote(heading);
      if (index == general || (!days.isEmpty() && index != column(RushColumn.DAY))) {
        factors.put(index, days);
      } else if (!heading.isEmpty() && !others.contains(index)) {
        if (Heading.of(heading).resemblesWeekday()) {
          throw sheet.fault(header, column + " looks like a day; head it as in Mon, or remove it");
        }
        notices.accept(sheet.about(header, column + " is not used"));
      }
    }
    if (factors.isEmpty() || (column(RushColumn.DAY) >= 0 && (general < 0 || factors.size() > 1))) {
      throw sheet.fault(
          header,
          "a rush-hour table needs a column headed factor, or a column per day and no day column");
    }
    return factors;
  }

  private void readEntries(Consumer<String> notices) {
    Map<Integer, List<CalendarDay>> factors = factorColumns(notices);
    List<Sheet.Row> rows = Body.below(header, sheet);
    if ((long) rows.size() * factors.size() > InputLimits.RUSH_FACTORS) {
      throw sheet.fault(
          "beyond the limit of " + InputLimits.RUSH_FACTORS + " factors; use longer periods");
    }
    int from = column(RushColumn.FROM);
    int to = column(RushColumn.TO);
    int day = column(RushColumn.DAY);
    for (Sheet.Row row : rows) {
      double start = sheet.at(row, () -> Times.clock(row.cell(from), "the start of a period"));
      Double end = to < 0 ? null : sheet.at(row, () -> end(start, row.cell(to)));
      factors.forEach(
          (index, ofColumn) -> {
            List<CalendarDay> days =
                row.cell(day).isEmpty() ? ofColumn : sheet.at(row, () -> names.read(row.cell(day)));
            double factor = sheet.at(row, () -> factor(row.cell(index), index));
            if (end != null && end < start) {
              entries.add(new RushFactor(row, days, 0, end, factor));
              entries.add(new RushFactor(row, days, start, (double) Times.DAY, factor));
            } else {
              entries.add(new RushFactor(row, days, start, end, factor));
            }
          });
    }
  }

  /** A period may pass midnight, unless its end may be meant for the afternoon. */
  private static double end(double start, String to) {
    double clock = Times.clock(to, "the end of a period");
    double end = clock == 0 ? Times.DAY : clock;
    if (end <= start && start <= end + Times.DAY / 2.0) {
      throw new InputException(
          "the period must end after it starts; use the 24-hour clock, and split it at midnight");
    }
    return end;
  }

  private static double factor(String cell, int column) {
    String what = "the factor in column " + Sheet.letters(column);
    if (cell.isEmpty()) {
      throw new InputException(what + " is empty; write 1 for the base speed");
    }
    boolean percent = cell.endsWith("%");
    String number = percent ? cell.substring(0, cell.length() - 1).replaceAll("\\h", "") : cell;
    double factor = Numbers.positive(number.replace(',', '.'), what) / (percent ? 100 : 1);
    if (factor > InputLimits.SPEED_FACTOR) {
      throw new InputException(
          "%s multiplies --speed and is at most %s, not %s; write 0.7 or 70%% for slow traffic"
              .formatted(what, InputLimits.SPEED_FACTOR, Faults.quote(cell)));
    }
    return factor;
  }

  /** Returns what a table may call a day, with the most specific name first. */
  private List<CalendarDay> namesOf(int day, Labels labels) {
    List<CalendarDay> known = new ArrayList<>();
    if (!labels.days().isEmpty()) {
      for (CalendarDay named : names.find(labels.days().get(day - 1))) {
        known.add(named);
        named.weekday().ifPresent(known::add);
      }
    }
    known.add(new CalendarDay(CalendarDay.Naming.NUMBER, day));
    return known;
  }

  /** A day's own entries replace those for all days. */
  private List<RushFactor> entriesFor(List<CalendarDay> known) {
    for (CalendarDay name : known) {
      List<RushFactor> own = entries.stream().filter(entry -> entry.days().contains(name)).toList();
      if (!own.isEmpty()) {
        return own;
      }
    }
    return entries.stream().filter(entry -> entry.days().isEmpty()).toList();
  }

  /** Returns the factor from each clock time on. It is 1 wherever the table is silent. */
  private NavigableMap<Double, Double> steps(List<RushFactor> ofDay) {
    List<RushFactor> sorted =
        ofDay.stream().sorted(Comparator.comparingDouble(RushFactor::from)).toList();
    NavigableMap<Double, Double> steps = new TreeMap<>(Map.of(0.0, 1.0));
    RushFactor before = null;
    for (RushFactor entry : sorted) {
      if (before != null && overlap(before, entry)) {
        throw sheet.fault(
            entry.row(),
            "the period overlaps the one on "
                + sheet.name(before.row())
                + "; give each time one factor");
      }
      steps.put(entry.from(), entry.factor());
      if (entry.to() != null) {
        steps.put(entry.to(), 1.0);
      }
      before = entry;
    }
    steps.remove((double) Times.DAY);
    return steps;
  }

  private static boolean overlap(RushFactor before, RushFactor after) {
    Double end = before.to();
    return after.from() == before.from() || (end != null && after.from() < end);
  }

  /** Turns the clock so that it starts with the day, and joins periods of equal speed. */
  private static SpeedProfile profile(NavigableMap<Double, Double> steps, double dayStart) {
    NavigableMap<Double, Double> turned = new TreeMap<>();
    steps.forEach(
        (time, factor) -> {
          if (time <= dayStart) {
            turned.put(0.0, factor);
          }
          turned.put(time - dayStart + (time < dayStart ? Times.DAY : 0), factor);
        });
    List<Double> starts = new ArrayList<>();
    List<Double> speeds = new ArrayList<>();
    turned.forEach(
        (start, factor) -> {
          if (speeds.isEmpty() || !factor.equals(speeds.get(speeds.size() - 1))) {
            starts.add(start);
            speeds.add(factor);
          }
        });
    return new SpeedProfile(starts, speeds);
  }
}
