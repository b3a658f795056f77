package org.contdvrp.io.sheet;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.jspecify.annotations.Nullable;

/** Reads the names of days: numbers, weekdays and dates in their usual spellings. */
final class DayNames {
  private static final int LONGEST = 80;
  private static final int WEEK = 7;
  private static final int MONTHS = 12;
  private static final Pattern NUMBER = Pattern.compile("(?:day|d)?[ _]?(\\d{1,3})(?:[.,]0+)?");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("[ t]0?0:00(?::00(?:\\.0+)?)?z?$| 12:00(?::00)? am$");
  private static final Pattern WEEKDAY_FIRST = Pattern.compile("([a-z]+)[.,]* (.+)");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern DIGITS_ONLY = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_MONTH =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-. ]*([a-z]{3,})[-., ]*(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_DAY =
      Pattern.compile("([a-z]{3,})[-. ]*(\\d\\d?)(?:st|nd|rd|th)?[-, ]+(\\d{4}|\\d\\d)");
  private static final Pattern RANGE = Pattern.compile(" ?(?:\\p{Pd}| to ) ?");

  private final @Nullable DateOrder order;
  private final Map<String, List<Day>> known = new HashMap<>();

  /** Without a given order, one date such as 13/01/2027 among the texts settles it for all. */
  DayNames(@Nullable DateOrder given, Stream<String> texts) {
    order =
        given != null
            ? given
            : texts.distinct().flatMap(text -> orderShown(text).stream()).findFirst().orElse(null);
  }

  /** Returns the days that a text names, as "Mon-Wed, Fri" names four; none if it is no name. */
  List<Day> find(String text) {
    return known.computeIfAbsent(
        text, key -> one(tidy(key)).map(List::of).orElseGet(() -> weekdays(tidy(key))));
  }

  /** As {@link #find}, but the text must name a day. */
  List<Day> read(String text) {
    List<Day> days = find(text);
    if (days.isEmpty()) {
      throw new InputException(
          "the day must be a weekday such as Mon, a number from 1 to "
              + Instance.MAX_DAYS
              + " or a date such as 2027-01-04, not "
              + Faults.quote(text));
    }
    return days;
  }

  private static String tidy(String text) {
    if (text.length() > LONGEST) {
      return "";
    }
    String lower = text.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v]+", " ");
    return TIME_OF_DAY.matcher(lower).replaceFirst("");
  }

  private static Optional<DateOrder> orderShown(String text) {
    Matcher date = YEAR_LAST.matcher(tidy(text).replaceFirst("^[a-z]+[.,]* ", ""));
    if (!date.matches() || Math.max(number(date, 1), number(date, 3)) <= MONTHS) {
      return Optional.empty();
    }
    return Optional.of(number(date, 1) > MONTHS ? DateOrder.DMY : DateOrder.MDY);
  }

  private Optional<Day> one(String text) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      return Optional.of(new Day(Day.Kind.NUMBER, number(number, 1)))
          .filter(day -> day.value() >= 1 && day.value() <= Instance.MAX_DAYS);
    }
    Matcher prefixed = WEEKDAY_FIRST.matcher(text);
    int weekday = prefixed.matches() ? weekday(prefixed.group(1)) : 0;
    try {
      Optional<LocalDate> date = date(weekday > 0 ? prefixed.group(2) : text);
      if (date.isPresent() && weekday > 0 && date.get().getDayOfWeek().getValue() != weekday) {
        throw new InputException(
            Faults.quote(text)
                + " names the wrong weekday; that date is "
                + Day.of(date.get()).label());
      }
      return date.map(Day::of);
    } catch (DateTimeException impossible) {
      throw new InputException(
          Faults.quote(text) + " is not in the calendar; write dates as 2027-01-04", impossible);
    }
  }

  private Optional<LocalDate> date(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches() || date.usePattern(DIGITS_ONLY).matches()) {
      return Optional.of(LocalDate.of(number(date, 1), number(date, 2), number(date, 3)));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      int first = number(date, 1);
      int second = number(date, 3);
      // No country puts the month first between dots.
      if (order == null && first != second && !date.group(2).equals(".")) {
        throw new InputException(
            Faults.quote(text)
                + " may have the day or the month first; say which with --date-order dmy or mdy");
      }
      return Optional.of(
          order == DateOrder.MDY
              ? LocalDate.of(year(date, 4), first, second)
              : LocalDate.of(year(date, 4), second, first));
    }
    if (date.usePattern(DAY_MONTH).matches() && month(date.group(2)) > 0) {
      return Optional.of(LocalDate.of(year(date, 3), month(date.group(2)), number(date, 1)));
    }
    if (date.usePattern(MONTH_DAY).matches() && month(date.group(1)) > 0) {
      return Optional.of(LocalDate.of(year(date, 3), month(date.group(1)), number(date, 2)));
    }
    return Optional.empty();
  }

  private static List<Day> weekdays(String text) {
    String list =
        RANGE
            .matcher(text)
            .replaceAll("-")
            .replaceAll("weekdays?", "mon-fri")
            .replaceAll("weekends?", "sat-sun")
            .replace(" and ", " ");
    List<Day> days = new ArrayList<>();
    for (String part : list.split("[ ,;/+&]+", -1)) {
      String[] ends = part.split("-", 2);
      int first = weekday(ends[0]);
      int last = weekday(ends[ends.length - 1]);
      if (first == 0 || last == 0) {
        return List.of();
      }
      for (int step = 0; step <= Math.floorMod(last - first, WEEK); step++) {
        days.add(new Day(Day.Kind.WEEKDAY, (first - 1 + step) % WEEK + 1));
      }
    }
    return days.stream().distinct().toList();
  }

  private static int weekday(String word) {
    return position(DayOfWeek.values(), word.replaceFirst("\\.$|(?<=day|wed)s$", ""));
  }

  private static int month(String word) {
    return position(Month.values(), word);
  }

  /** Returns the place, from 1, of the name that starts with the word, or else 0. */
  private static int position(Enum<?>[] names, String word) {
    for (int at = 0; at < names.length && word.length() > 1; at++) {
      if (names[at].name().toLowerCase(Locale.ROOT).startsWith(word)) {
        return at + 1;
      }
    }
    return 0;
  }

  private static int year(Matcher date, int group) {
    return number(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
