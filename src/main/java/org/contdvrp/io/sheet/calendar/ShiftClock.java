package org.contdvrp.io.sheet.calendar;

import static org.contdvrp.io.text.Times.timeOfDay;

import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.contdvrp.io.sheet.calendar.HalfDays.HourSpan;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/**
 * Places clock times in the working day.
 *
 * @param start the clock time of time 0
 * @param shift its length in minutes; may be infinite
 */
public record ShiftClock(LocalTime start, double shift) {
  /** When the day starts if nothing says so. */
  public static final LocalTime USUAL_START = LocalTime.of(8, 0);

  /** 00:01-23:59 is still meant as the whole day. */
  private static final int WHOLE_DAY = Times.DAY - 2;

  /**
   * Hours in the working day.
   *
   * @param window when a visit may start
   * @param date when the shift starts, if the hours have a date
   */
  public record Placed(TimeWindow window, @Nullable CalendarDay date) {}

  /** Takes from the depot's opening hours what is not given. */
  public static ShiftClock of(
      @Nullable LocalTime givenStart,
      @Nullable Double givenShift,
      Hours depot,
      Consumer<String> guesses) {
    double endless = Double.POSITIVE_INFINITY;
    Hours.Stamp opens = depot.opens();
    LocalTime start = givenStart;
    if (start == null) {
      start =
          opens == null
              ? USUAL_START
              : timeOfDay(
                  new HalfDays(depot, new ShiftClock(timeOfDay(opens.minutes()), endless))
                      .period()
                      .from());
    }
    if (givenShift != null) {
      return new ShiftClock(start, givenShift);
    }
    double closes = new ShiftClock(start, endless).place(depot, guesses).window().closes();
    Hours.Stamp last = depot.closes();
    // Hours such as 00:00-23:59 set no end to a visit, but they do to the day.
    return new ShiftClock(
        start,
        closes == endless && last != null
            ? (last.minutes() == 0 ? Times.DAY : last.minutes())
            : closes);
  }

  /** Returns the minutes from the start to midnight. */
  public double restOfDay() {
    return Times.DAY - startMinutes();
  }

  /** Returns how far clock times reach. With no end, an evening's shift runs into the morning. */
  public double reach() {
    return Double.isFinite(shift) ? shift : Math.max(restOfDay(), Times.DAY / 2.0);
  }

  /** Hours come round every day, so those of the day before or after may be the ones that count. */
  public Placed place(Hours hours, Consumer<String> guesses) {
    HourSpan period = new HalfDays(hours, this).period();
    double from = period.from();
    double to = period.to();
    String quoted = Faults.quote(hours.text());
    if (period.guessed()) {
      guesses.accept(quoted + " is read as " + words(from, to));
    }
    CalendarDay date = hours.date();
    boolean bounded = Double.isFinite(to - from);
    if (bounded
        && to - from >= WHOLE_DAY
        && to - from <= Times.DAY
        && (date == null || from <= 1)) {
      return new Placed(TimeWindow.ALWAYS, date);
    }
    int days = 0;
    if (bounded && to - from >= Times.DAY) {
      guesses.accept(quoted + " spans several days, and the visit is planned for the first");
    } else if (bounded) {
      days = bestDay(from, to, quoted, guesses);
    } else if (Double.isFinite(from) ? opensAfterMidnight(from) : closesAfterMidnight(to)) {
      days = 1;
    }
    double origin = startMinutes() - days * Times.DAY;
    if (to < origin) {
      throw new InputException(
          "it closes before the day starts at %s; correct the hours %s, or set an earlier --day-start"
              .formatted(start, quoted));
    }
    // A date on the end alone is that of the end, which may be past midnight.
    Hours.Stamp opens = hours.opens();
    int back = days + (opens != null && opens.date() == null && to > Times.DAY ? 1 : 0);
    return new Placed(
        new TimeWindow(Math.max(0, from - origin), to - origin),
        date == null ? null : date.plus(-back));
  }

  double startMinutes() {
    return Times.minutes(start);
  }

  /** Returns whether the shift spends some time within daily hours. */
  boolean meets(double from, double to) {
    return !daysMet(from, to).isEmpty();
  }

  private boolean opensAfterMidnight(double from) {
    return from + restOfDay() < reach() && (from > 0 || Double.isFinite(shift));
  }

  private boolean closesAfterMidnight(double to) {
    return to < startMinutes() && reach() > restOfDay();
  }

  /** A visit has one window, so where the shift meets the hours twice, one part must do. */
  private int bestDay(double from, double to, String quoted, Consumer<String> guesses) {
    List<Integer> met = daysMet(from, to);
    if (met.size() < 2) {
      return met.isEmpty() ? 0 : met.get(0);
    }
    int best =
        Double.isFinite(shift)
            ? met.stream()
                .max(Comparator.comparingDouble(days -> overlap(from, to, days)))
                .orElseThrow()
            : met.get(0);
    double origin = startMinutes() - best * Times.DAY;
    guesses.accept(
        "the shift meets the hours %s twice, and only %s is used"
            .formatted(quoted, words(Math.max(from, origin), Math.min(to, origin + reach()))));
    return best;
  }

  private List<Integer> daysMet(double from, double to) {
    return Stream.of(-1, 0, 1)
        .filter(days -> from == to ? overlap(from, to, days) >= 0 : overlap(from, to, days) > 0)
        .toList();
  }

  private double overlap(double from, double to, int days) {
    double origin = startMinutes() - days * Times.DAY;
    return Math.min(to - origin, reach()) - Math.max(from - origin, 0);
  }

  private static String words(double from, double to) {
    if (!Double.isFinite(to - from)) {
      return Double.isFinite(from) ? "from " + timeOfDay(from) : "until " + timeOfDay(to);
    }
    return to - from == Times.DAY ? "the whole day" : timeOfDay(from) + " to " + timeOfDay(to);
  }
}
