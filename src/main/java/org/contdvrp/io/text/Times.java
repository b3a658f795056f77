package org.contdvrp.io.text;

import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.model.InputException;

/** Clock times and lengths of time as people write them, in minutes. */
public final class Times {
  /** The minutes of a day. */
  public static final int DAY = 24 * 60;

  private static final int LONGEST = 60;
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d{1,15})?)";
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,2})(?:[:.h](\\d\\d)(?::(\\d\\d))?)?(?:([ap])\\.?m\\.?|h)?");
  private static final Pattern UNITS =
      Pattern.compile(
          "(?:"
              + AMOUNT
              + "(?:hours?|hrs?|h))?"
              + "(?:"
              + AMOUNT
              + "(?:minutes?|mins?|m|$))?"
              + "(?:"
              + AMOUNT
              + "(?:seconds?|secs?|s))?");
  private static final Pattern COLONS = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern SPACE = Pattern.compile("(?<!\\d)\\h++|\\h++(?!\\d)");

  private Times() {}

  /** Reads 07:30, 7.30, 7h30, 7:30 am or 7 as minutes after midnight; 24:00 ends the day. */
  public static double clock(String text, String what) {
    Matcher clock = CLOCK.matcher(compact(text));
    // 0.25 is how a spreadsheet stores 06:00.
    if (clock.matches() && !text.startsWith("0.")) {
      double hours = part(clock, 1);
      String half = clock.group(4);
      double minutes = minutes(clock);
      boolean valid =
          part(clock, 2) < 60
              && part(clock, 3) < 60
              && (half == null ? minutes <= DAY : hours >= 1 && hours <= 12);
      if (valid) {
        return half == null ? minutes : minutes % (DAY / 2.0) + (half.equals("p") ? DAY / 2.0 : 0);
      }
    }
    throw new InputException(
        what + " must be a time of day such as 07:30 or 4pm, not " + Faults.quote(text));
  }

  /** Reads a time of day, as {@link #clock} does. */
  public static LocalTime timeOfDay(String text, String what) {
    return LocalTime.MIDNIGHT.plusSeconds(Math.round(clock(text, what) * 60));
  }

  /** Returns the minutes after midnight. */
  public static double minutes(LocalTime time) {
    return time.toSecondOfDay() / 60.0;
  }

  /** Reads a plain number that is 0 or more, or 8h, 30min, 1h30 or 90s as minutes. */
  public static double length(String text, String what) {
    if (Numbers.isNumber(text.replace(',', '.'))) {
      return Numbers.amount(text, what);
    }
    Matcher units = UNITS.matcher(compact(text));
    if (!units.matches() || units.group().isEmpty()) {
      throw new InputException(
          what
              + " must be a number, or a length such as 30min, 8h or 7h30, not "
              + Faults.quote(text));
    }
    return minutes(units);
  }

  /** As {@link #length}, and also 0:45, which is how a spreadsheet shows 45 minutes. */
  public static double lengthInCell(String text, String what) {
    Matcher colons = COLONS.matcher(text);
    return colons.matches() ? minutes(colons) : length(text, what);
  }

  /** Returns whether the text is a length with a unit. */
  public static boolean hasUnit(String text) {
    return !text.isBlank()
        && !Numbers.isNumber(text.replace(',', '.'))
        && UNITS.matcher(compact(text)).matches();
  }

  /** Keeps a space between digits, so that "1 30" is not read as 130. */
  private static String compact(String text) {
    return text.length() > LONGEST
        ? "?"
        : SPACE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static double minutes(Matcher parts) {
    return 60 * part(parts, 1) + part(parts, 2) + part(parts, 3) / 60;
  }

  private static double part(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
