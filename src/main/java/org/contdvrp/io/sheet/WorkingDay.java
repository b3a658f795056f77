package org.contdvrp.io.sheet;

import java.time.LocalTime;
import java.util.function.Consumer;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.TimeWindow;

/**
 * Places clock times in the working day.
 *
 * @param start the clock time of time 0
 * @param shift its length in minutes; may be infinite
 */
record WorkingDay(LocalTime start, double shift) {
  private static final LocalTime USUAL_START = LocalTime.of(8, 0);

  /** The options go before the depot's opening hours. */
  static WorkingDay of(SheetOptions options, Cells.Hours depot, Consumer<String> notices) {
    LocalTime start = options.dayStart();
    Double opens = depot.opens();
    if (start == null && opens == null) {
      notices.accept("the day starts at " + USUAL_START + "; set another time with --day-start");
    }
    if (start == null) {
      start = opens == null ? USUAL_START : LocalTime.MIDNIGHT.plusSeconds(Math.round(opens * 60));
    }
    Double shift = options.shift();
    if (shift == null && depot.closes() == null) {
      notices.accept(
          "the working day has no end; give its length with --shift, such as --shift 8h");
    }
    if (shift == null) {
      // A depot may be open overnight.
      shift = new WorkingDay(start, Times.DAY).window(depot).closes();
    }
    return new WorkingDay(start, shift);
  }

  /** Returns the minutes from the start to midnight. */
  double restOfDay() {
    return Times.DAY - Times.minutes(start);
  }

  TimeWindow window(Cells.Hours hours) {
    Double from = hours.opens();
    Double to = hours.closes();
    double opens = (from == null ? 0 : from) - Times.minutes(start);
    double closes = to == null ? Double.POSITIVE_INFINITY : to - Times.minutes(start);
    boolean night = Double.isFinite(shift) && shift > restOfDay();
    if (closes < opens) {
      // Hours pass midnight only where the shift does; by day, "9 to 5" is a slip.
      if (!night && closes + Times.DAY > restOfDay()) {
        throw new InputException(
            "the closing time is before the opening time; use the 24-hour clock, as in 17:00");
      }
      closes += Times.DAY;
    } else if (night && from != null && opens + Times.DAY < shift && (closes < 0 || to == null)) {
      opens += Times.DAY;
      closes += Times.DAY;
    } else if (night && from == null && closes < 0) {
      closes += Times.DAY;
    }
    if (closes < 0) {
      throw new InputException(
          "it closes before the day starts at "
              + start
              + "; correct the hours, or set an earlier --day-start");
    }
    return new TimeWindow(Math.max(0, opens), closes);
  }
}
