package org.contdvrp.io.rota;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.sheet.calendar.ShiftClock;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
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
  private static final double HALF_A_MINUTE = 0.5;
  private static final Pattern PARTS =
      Pattern.compile("(?is)(?:\\d{4}-\\d\\d-\\d\\d[ T])?(.*?) ?(?:([+-]\\d{1,6})d)?");

  /** A spreadsheet counts on past midnight, as in 26:00. */
  private static final Pattern ELAPSED =
      Pattern.compile("(?:2[4-9]|[3-9]\\d):[0-5]\\d(?::[0-5]\\d)?");

  /** Reads a clock time where the day has a start, and else a number. */
  static Moment parse(String cell, Sheet sheet, Instance instance) {
    LocalTime dayStart = instance.labels().dayStart();
    Optional<Double> clock = clock(cell);
    if (dayStart == null) {
      if (clock.isPresent()) {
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
    double time = clock.orElseGet(() -> fractionOfDay(cell, sheet)) - Times.minutes(dayStart);
    // In a night shift, 01:00 comes after 22:00.
    Rules rules = instance.rules();
    double reach = Math.max(rules.horizon(), new ShiftClock(dayStart, rules.shiftEnd()).reach());
    boolean afterMidnight = time < -HALF_A_MINUTE && time + Times.DAY <= reach;
    return new Moment(afterMidnight ? time + Times.DAY : time, HALF_A_MINUTE);
  }

  /**
   * A plain number such as 9.30 is no clock time here, as rotas without a clock are made of them.
   */
  private static Optional<Double> clock(String cell) {
    Matcher parts = PARTS.matcher(cell);
    if (!parts.matches() || Numbers.isNumber(cell)) {
      return Optional.empty();
    }
    String time = parts.group(1);
    double days = Double.parseDouble(Objects.requireNonNullElse(parts.group(2), "0"));
    return (ELAPSED.matcher(time).matches()
            ? Optional.of(Times.lengthInCell(time, "a time"))
            : Times.findClock(time).map(Times.ClockTime::minutes))
        .map(minutes -> minutes + days * Times.DAY);
  }

  /** How a spreadsheet saves a time that has lost its format. */
  private static double fractionOfDay(String cell, Sheet sheet) {
    String number = sheet.number(cell);
    double share = Numbers.isNumber(number) ? Double.parseDouble(number) : -1;
    if (share < 0 || share >= 1) {
      throw new InputException(
          "a time must be a clock time such as 08:15, not " + Faults.quote(cell));
    }
    return share * Times.DAY;
  }

  /** Returns whether this is the given time, rounded. */
  boolean shows(double exact) {
    return Math.abs(time - exact) <= rounding + Rules.TOLERANCE;
  }
}
