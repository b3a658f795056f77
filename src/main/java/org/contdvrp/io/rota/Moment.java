package org.contdvrp.io.rota;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;

/**
 * A time in a rota.
 *
 * @param time from the start of the day
 * @param rounding how far the time that was meant may lie from it
 */
record Moment(double time, double rounding) {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final double HALF_A_MINUTE = 0.5;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:\\d{4}-\\d\\d-\\d\\d[ T])?(\\d{1,2})[:h]([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))? ?(?:([ap])\\.?m\\.?)? ?(?:([+-]\\d{1,6})d)?");

  /** Reads a clock time where the day has a start, and else a number. */
  static Moment parse(String cell, Sheet sheet, Instance instance) {
    LocalTime dayStart = instance.labels().dayStart();
    Matcher clock = CLOCK.matcher(cell);
    if (dayStart == null) {
      if (clock.matches()) {
        throw new InputException(
            Faults.quote(cell)
                + " is a clock time, but the instance's day has no start; give --day-start");
      }
      String number = sheet.number(cell);
      double time = Numbers.any(number, "a time");
      return new Moment(
          time,
          Math.pow(10, -Math.max(0, BigDecimal.valueOf(time).stripTrailingZeros().scale())) / 2);
    }
    double time =
        (clock.matches() ? minutes(clock) : fractionOfDay(cell, sheet))
            - dayStart.toSecondOfDay() / 60.0;
    // In a night shift, 01:00 comes after 22:00.
    boolean afterMidnight =
        time < -HALF_A_MINUTE && time + MINUTES_PER_DAY <= instance.rules().horizon();
    return new Moment(afterMidnight ? time + MINUTES_PER_DAY : time, HALF_A_MINUTE);
  }

  private static double minutes(Matcher clock) {
    int hours = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    return hours * 60
        + Integer.parseInt(clock.group(2))
        + Double.parseDouble(Objects.requireNonNullElse(clock.group(3), "0")) / 60
        + Double.parseDouble(Objects.requireNonNullElse(clock.group(5), "0")) * MINUTES_PER_DAY;
  }

  /** How a spreadsheet saves a time that has lost its format. */
  private static double fractionOfDay(String cell, Sheet sheet) {
    String number = sheet.number(cell);
    double share = Numbers.isNumber(number) ? Double.parseDouble(number) : -1;
    if (share < 0 || share >= 1) {
      throw new InputException(
          "a time must be a clock time such as 08:15, not " + Faults.quote(cell));
    }
    return share * MINUTES_PER_DAY;
  }

  /** Returns whether this is the given time, rounded. */
  boolean shows(double exact) {
    return Math.abs(time - exact) <= rounding + Rules.TOLERANCE;
  }
}
