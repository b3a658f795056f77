package org.contdvrp.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A number format, which alone tells a date or a time from a number.
 *
 * @param shows what it makes of a number
 * @param digits the length to which a whole number is padded with zeros
 */
record CellFormat(Shown shows, int digits) {
  static final int SECONDS_PER_DAY = 86_400;
  static final CellFormat GENERAL = new CellFormat(Shown.NUMBER, 0);
  static final CellFormat DATE_AND_TIME = new CellFormat(Shown.DATE_AND_TIME, 0);

  /** The serial number of the last day of the year 9999. */
  private static final int LAST_DAY = 2_958_465;

  /** A smaller serial number was not meant as a date. */
  private static final int FIRST_DAY = 1000;

  /** Spreadsheets show 15 digits, and what lies beyond is the noise of their arithmetic. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final int ROUND_DIGITS = 12;
  private static final int LONGEST_CODE = 255;
  private static final Pattern TAGS = Pattern.compile("\\[(?![hms]++\\])[^\\]]*+\\]");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|" + TAGS + "|general|standard|(?<=s|s\\])[.,]0++");
  private static final Pattern IN_HOURS =
      Pattern.compile("(?:[#0.,]++|general) *+(?:h|hrs?|hours?|heures?|horas?|std|stunden)\\.?");

  enum Shown {
    NUMBER,
    HOURS,
    DATE,
    WEEKDAY,
    DATE_AND_TIME,
    CLOCK,
    ELAPSED
  }

  /** Returns a format that a workbook refers to by number alone. */
  static CellFormat builtIn(int id) {
    return new CellFormat(
        switch (id) {
          case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 ->
              Shown.DATE;
          // Of these, 34 to 56 are dates in some East Asian locales and times in others.
          case 22, 34, 35, 52, 53, 55, 56, 77 -> Shown.DATE_AND_TIME;
          case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Shown.CLOCK;
          case 46, 79 -> Shown.ELAPSED;
          default -> Shown.NUMBER;
        },
        0);
  }

  /** Reads a format's code, of which the first section counts. */
  static CellFormat of(String code) {
    String lower = code.length() > LONGEST_CODE ? "" : code.toLowerCase(Locale.ROOT);
    String untagged = TAGS.matcher(lower).replaceAll("").split(";", 2)[0];
    if (untagged.matches("0{2,20}")) {
      return new CellFormat(Shown.NUMBER, untagged.length());
    }
    if (IN_HOURS.matcher(untagged.replaceAll("[\"\\\\]|_.", "")).matches()) {
      return new CellFormat(Shown.HOURS, 0);
    }
    return new CellFormat(shown(LITERALS.matcher(lower).replaceAll("").split(";", 2)[0]), 0);
  }

  private static Shown shown(String codes) {
    if (codes.contains("[")) {
      return Shown.ELAPSED;
    }
    if (codes.matches(".*[0#?].*")) {
      return Shown.NUMBER;
    }
    if (codes.matches("\\W*(?:d{3,}|a{3,})\\W*")) {
      return Shown.WEEKDAY;
    }
    boolean date = codes.matches(".*(?:[dy]|mmm).*");
    if (codes.matches(".*[hs].*")) {
      return date ? Shown.DATE_AND_TIME : Shown.CLOCK;
    }
    return date ? Shown.DATE : Shown.NUMBER;
  }

  boolean isTemporal() {
    return shows != Shown.NUMBER && shows != Shown.HOURS;
  }

  /** Writes a finite value, which for a date or a time is the days since {@code dayZero}. */
  String text(double value, LocalDate dayZero) {
    long seconds = Math.round(value * SECONDS_PER_DAY);
    long days = seconds / SECONDS_PER_DAY;
    long clock = seconds % SECONDS_PER_DAY;
    if (!isTemporal() || seconds < 0 || days > LAST_DAY) {
      String plain = plain(value);
      int zeros = value < 0 ? 0 : Math.max(0, digits - plain.length());
      return shows == Shown.HOURS ? plain + " h" : "0".repeat(zeros) + plain;
    }
    if (shows == Shown.ELAPSED || days == 0) {
      return time(seconds);
    }
    LocalDate date = dayZero.plusDays(days);
    return switch (shows) {
      // 1 is 24:00. A 30 that was typed for minutes must not pass as the 0:00 that it shows.
      case CLOCK -> time(clock == 0 && days < FIRST_DAY ? seconds : clock);
      case WEEKDAY ->
          days < FIRST_DAY
              ? date.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)
              : date.toString();
      case DATE_AND_TIME -> clock == 0 ? date.toString() : date + " " + time(clock);
      default -> date.toString();
    };
  }

  /** Gives 3 for 2.9999999999999996, and all its digits to a number that is not nearly round. */
  private static String plain(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    BigDecimal shown = exact.round(SHOWN_DIGITS).stripTrailingZeros();
    return (shown.precision() <= ROUND_DIGITS && exact.scale() > 0 ? shown : exact).toPlainString();
  }

  private static String time(long seconds) {
    String minutes = twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60);
    return seconds % 60 == 0 ? minutes : minutes + ":" + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
