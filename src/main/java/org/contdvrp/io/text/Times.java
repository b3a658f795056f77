package org.contdvrp.io.text;

import static org.contdvrp.io.language.Vocabulary.pattern;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.model.InputException;

/** Clock times and lengths of time as people write them, in minutes. */
public final class Times {
  /** The minutes of an hour. */
  public static final int HOUR = 60;

  /** The minutes of a day. */
  public static final int DAY = 24 * HOUR;

  private static final int LONGEST = 60;
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d{1,15})?)";
  private static final int NOON = DAY / 2;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,2})(?:(?:[:.]| ?%1$s ?)(\\d\\d)(?:[:.](\\d\\d(?:[.,]\\d+)?))?)?( ?%1$s\\.?)?(?: ?(?:(%2$s)|(%3$s))\\.?)?"
              .formatted(pattern(Term.O_CLOCK), pattern(Term.AM), pattern(Term.PM)));
  private static final Pattern TWELVE = Pattern.compile("^12(?:[:.]00)? ?");
  private static final Pattern UNITS =
      Pattern.compile(
          "(?:%1$s ?%2$s\\.? ?)?(?:%1$s ?(?:%3$s\\.? ?|['’]|$))?(?:%1$s ?%4$s\\.?)?"
              .formatted(AMOUNT, pattern(Term.HOUR), pattern(Term.MINUTE), pattern(Term.SECOND)));
  private static final Pattern COLONS = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern BARE = Pattern.compile("(?:[1-9]|1[0-2])(?:[:.][\\d:.,]+)?");

  /** What a time of day says of its half of the day. */
  public enum Dial {
    /** Nothing, as with 5 or 5:30. */
    EITHER,
    /** It says am, pm, noon or midnight. */
    TWELVE_HOURS,
    /** It is written for the 24-hour clock, as 05:30, 5h30 and 17 are. */
    TWENTY_FOUR_HOURS
  }

  /**
   * A time of day as it is written.
   *
   * @param minutes after midnight
   * @param dial whether it may mean twelve hours later
   */
  public record ClockTime(double minutes, Dial dial) {}

  private Times() {}

  /** Reads 07:30, 7.30, 7h30, 7:30 am, noon or 7 as minutes after midnight; 24:00 ends the day. */
  public static double clock(String text, String what) {
    return findClock(text).orElseThrow(() -> noClock(text, what)).minutes();
  }

  /** Returns the fault of a text that is no time of day. */
  public static InputException noClock(String text, String what) {
    return new InputException(
        what + " must be a time of day such as 07:30 or 4pm, not " + Faults.quote(text));
  }

  /** As {@link #clock}, for text that may be something else. */
  public static Optional<ClockTime> findClock(String written) {
    String text = compact(written);
    String word = TWELVE.matcher(text).replaceFirst("");
    if (Term.NOON.is(word) || Term.MIDNIGHT.is(word)) {
      return Optional.of(new ClockTime(Term.NOON.is(word) ? NOON : 0, Dial.TWELVE_HOURS));
    }
    Matcher clock = CLOCK.matcher(text);
    // 0.25 is how a spreadsheet stores 06:00.
    if (!clock.matches()
        || (text.startsWith("0.") && clock.group(4) == null)
        || Math.max(Numbers.group(clock, 2), Numbers.group(clock, 3)) >= 60) {
      return Optional.empty();
    }
    double minutes = minutes(clock);
    boolean pm = clock.group(6) != null;
    if (!pm && clock.group(5) == null) {
      Dial dial = BARE.matcher(text).matches() ? Dial.EITHER : Dial.TWENTY_FOUR_HOURS;
      return minutes <= DAY ? Optional.of(new ClockTime(minutes, dial)) : Optional.empty();
    }
    // 13:00 pm says the same twice, but 13:00 am and 0:30 pm contradict themselves.
    boolean valid = pm ? minutes >= 60 && minutes < DAY : minutes < NOON + 60;
    return valid
        ? Optional.of(new ClockTime(minutes % NOON + (pm ? NOON : 0), Dial.TWELVE_HOURS))
        : Optional.empty();
  }

  /** Reads a time of day, as {@link #clock} does. */
  public static LocalTime timeOfDay(String text, String what) {
    return timeOfDay(clock(text, what));
  }

  /** Returns the time of day so many minutes after a midnight. */
  public static LocalTime timeOfDay(double minutes) {
    return LocalTime.MIDNIGHT.plusSeconds(Math.round(minutes * 60));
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

  /** Also drops the start of a length in ISO 8601, such as PT45M. */
  private static String compact(String text) {
    String folded = text.length() > LONGEST ? "?" : Vocabulary.fold(text);
    return folded.startsWith("pt") && folded.length() > 2 ? folded.substring(2) : folded;
  }

  private static double minutes(Matcher parts) {
    return 60 * Numbers.group(parts, 1) + Numbers.group(parts, 2) + Numbers.group(parts, 3) / 60;
  }
}
