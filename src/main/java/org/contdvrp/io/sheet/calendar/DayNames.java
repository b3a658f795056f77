package org.contdvrp.io.sheet.calendar;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.jspecify.annotations.Nullable;

/** Reads the names of days: numbers, weekdays and dates in their usual spellings. */
public final class DayNames {
  private static final int LONGEST = 100;
  private static final Pattern NUMBER =
      Pattern.compile("(?:" + Vocabulary.pattern(Term.DAY) + "|d)?[ _]?(\\d{1,3})(?:[.,]0+)?");
  private static final Pattern MIDNIGHT =
      Pattern.compile("[ t]0?0:00(?::00(?:\\.0+)?)?(?:z|[+-]\\d\\d:?\\d\\d)?$| 12:00(?::00)? am$");
  private static final Pattern WEEKDAY_FIRST = Pattern.compile("([a-z]+)[.,]* (.+)");

  private final Dates dates;
  private final Weekdays weekdays;
  private final Map<String, List<CalendarDay>> known = new HashMap<>();

  /** The texts settle the order of dates, unless it is given, and the language of weekdays. */
  public DayNames(@Nullable DateOrder given, Stream<String> texts) {
    List<String> tidy = texts.distinct().map(DayNames::tidy).toList();
    dates = new Dates(given, tidy);
    weekdays = new Weekdays(tidy);
  }

  /** Returns the days that a text names, as "Mon-Wed, Fri" names four; none if it is no name. */
  public List<CalendarDay> find(String text) {
    return known.computeIfAbsent(
        text, key -> one(tidy(key)).map(List::of).orElseGet(() -> weekdays.list(tidy(key))));
  }

  /** As {@link #find}, but the text must name a day. */
  public List<CalendarDay> read(String text) {
    List<CalendarDay> days = find(text);
    if (days.isEmpty()) {
      throw new InputException(
          "the day must be a weekday such as Mon, a number from 1 to "
              + Instance.MAX_DAYS
              + " or a date such as 2027-01-04, not "
              + Faults.quote(text));
    }
    return days;
  }

  /** Returns the date, if that is what the text names. */
  public Optional<CalendarDay> date(String text) {
    return one(tidy(text)).filter(day -> day.kind() == CalendarDay.Naming.DATE);
  }

  /** Returns whether the text is a date without its year. */
  public static boolean lacksYear(String text) {
    return Dates.lacksYear(tidy(text));
  }

  /** Returns whether the text is the name of a month, in full or cut short. */
  public static boolean isMonth(String text) {
    return Dates.month(Vocabulary.key(text)) > 0;
  }

  private static String tidy(String text) {
    return text.length() > LONGEST ? "" : MIDNIGHT.matcher(Vocabulary.fold(text)).replaceFirst("");
  }

  private Optional<CalendarDay> one(String text) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      return Optional.of(
              new CalendarDay(CalendarDay.Naming.NUMBER, Integer.parseInt(number.group(1))))
          .filter(day -> day.value() >= 1 && day.value() <= Instance.MAX_DAYS);
    }
    return dates.find(text).map(CalendarDay::of).or(() -> afterWeekday(text));
  }

  private Optional<CalendarDay> afterWeekday(String text) {
    Matcher parts = WEEKDAY_FIRST.matcher(text);
    if (!parts.matches() || Weekdays.words(parts.group(1)).isEmpty()) {
      return Optional.empty();
    }
    if (Dates.lacksYear(parts.group(2))) {
      return Optional.of(
          new CalendarDay(CalendarDay.Naming.WEEKDAY, weekdays.number(parts.group(1))));
    }
    Optional<LocalDate> date = dates.find(parts.group(2));
    if (date.isPresent()
        && !Weekdays.mayName(parts.group(1), date.get().getDayOfWeek().getValue())) {
      throw new InputException(
          Faults.quote(text)
              + " names the wrong weekday; that date is "
              + CalendarDay.of(date.get()).label());
    }
    return date.map(CalendarDay::of);
  }
}
