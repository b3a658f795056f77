package org.contdvrp.io.sheet.calendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Reads dates in their usual spellings, from folded text. */
final class Dates {
  private static final int MONTHS = 12;
  private static final String ORDINAL = "(\\d\\d?)(?:st|nd|rd|th|er|o)?";
  private static final Pattern LINKS =
      Pattern.compile("(?<![^ ])" + Vocabulary.pattern(Term.FROM, Term.FILLER) + " ");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern DIGITS_ONLY = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<![\\d:./-])(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_MONTH =
      Pattern.compile(ORDINAL + "[-./ ]*([a-z]{3,})[-.,/ ]*(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_DAY =
      Pattern.compile("([a-z]{3,})[-. ]*" + ORDINAL + "[-, ]+(\\d{4}|\\d\\d)");
  private static final Pattern NO_YEAR =
      Pattern.compile(
          "\\d\\d?[/.]\\d\\d?\\.?|%1$s[-. ]*([a-z]{3,})\\.?|([a-z]{3,})[-. ]*%1$s"
              .formatted(ORDINAL));

  private final @Nullable DateOrder order;

  /** Without a given order, one date such as 13/01/2027 among the texts settles it for all. */
  Dates(@Nullable DateOrder given, Collection<String> texts) {
    order =
        given != null
            ? given
            : texts.stream().flatMap(text -> orderShown(text).stream()).findFirst().orElse(null);
  }

  Optional<LocalDate> find(String text) {
    try {
      return date(LINKS.matcher(text).replaceAll(""));
    } catch (DateTimeException impossible) {
      throw new InputException(
          Faults.quote(text) + " is not in the calendar; write dates as 2027-01-04", impossible);
    }
  }

  /** Returns whether the text is a day and a month, such as "4 jan" or "04/01". */
  static boolean lacksYear(String text) {
    Matcher date = NO_YEAR.matcher(text);
    if (!date.matches()) {
      return false;
    }
    String month = date.group(2) == null ? date.group(3) : date.group(2);
    return month == null || month(month) > 0;
  }

  /** Returns the number of the one month whose name starts with the word, or else 0. */
  static int month(String word) {
    List<Term> months =
        Vocabulary.words(Term.YEAR)
            .filter(name -> word.length() > 2 && name.text().startsWith(word))
            .map(Vocabulary.Word::term)
            .distinct()
            .toList();
    return months.size() == 1 ? Term.YEAR.indexOf(months.get(0)) + 1 : 0;
  }

  private static Optional<DateOrder> orderShown(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.find() || Math.max(number(date, 1), number(date, 3)) <= MONTHS) {
      return Optional.empty();
    }
    return Optional.of(number(date, 1) > MONTHS ? DateOrder.DMY : DateOrder.MDY);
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

  private static int year(Matcher date, int group) {
    return number(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
