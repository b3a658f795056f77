package org.contdvrp.io.sheet.calendar;

import static org.contdvrp.io.text.Times.HOUR;

import java.util.regex.Pattern;
import org.contdvrp.io.sheet.calendar.Hours.Stamp;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Times;
import org.contdvrp.io.text.Times.Dial;
import org.contdvrp.model.InputException;

/** Decides in which half of which day each end of some hours lies, as a reader would. */
record HalfDays(Hours hours, ShiftClock day) {

  private static final int HALF = Times.DAY / 2;

  /** Hours before this time of day are meant for the afternoon, if the shift is then. */
  private static final int SMALL_HOURS = 4 * HOUR;

  /** So are hours before this one, if the shift would otherwise miss them. */
  private static final int EARLY = 7 * HOUR;

  /** Longer hours that end in the next day's office hours are more likely swapped. */
  private static final int LONGEST_NIGHT = 18 * HOUR;

  private static final Pattern BOTH_PADDED = Pattern.compile("0\\d.*[^\\d:.]0\\d.*");
  private static final Pattern TWELVE_AM = Pattern.compile("(?i).*12(?:[:.]00)? ?a\\.? ?m?\\.?");

  /**
   * Minutes after the midnight before the hours open. An end that is not given is infinite.
   *
   * @param guessed whether the author may have meant something else
   */
  record HourSpan(double from, double to, boolean guessed) {
    HourSpan later(double minutes) {
      return new HourSpan(from + minutes, to + minutes, true);
    }
  }

  HourSpan period() {
    Stamp opens = hours.opens();
    Stamp closes = hours.closes();
    if (opens != null && closes != null) {
      return between(opens, closes);
    }
    HourSpan period =
        new HourSpan(
            opens == null ? Double.NEGATIVE_INFINITY : opens.minutes(),
            closes == null ? Double.POSITIVE_INFINITY : closing(closes),
            false);
    Stamp only = opens == null ? closes : opens;
    boolean afternoon =
        only != null
            && only.dial() == Dial.EITHER
            && only.minutes() < EARLY - (opens == null ? 0 : HOUR)
            && only.minutes() < day.startMinutes()
            && day.startMinutes() < only.minutes() + HALF
            && (opens == null || day.meets(only.minutes() + HALF, Times.DAY));
    return afternoon ? period.later(HALF) : period;
  }

  private static double closing(Stamp closes) {
    return closes.minutes() == 0 && closes.date() == null ? Times.DAY : closes.minutes();
  }

  private HourSpan between(Stamp opens, Stamp closes) {
    double from = opens.minutes();
    double to = closes.minutes();
    CalendarDay first = opens.date();
    CalendarDay last = closes.date();
    if (first != null && last != null) {
      to += (last.value() - first.value()) * (double) Times.DAY;
      if (to < from) {
        throw backwards();
      }
      return new HourSpan(from, to, false);
    }
    if (hours.oneCell() && closes.dial() == Dial.TWELVE_HOURS && sharesHalf(opens)) {
      return endingAt(from, to);
    }
    if (opens.dial() == Dial.TWELVE_HOURS && closes.dial() == Dial.EITHER) {
      return new HourSpan(from, from + ahead(from, to), !hours.oneCell());
    }
    boolean loose = opens.dial() == Dial.EITHER && closes.dial() == Dial.EITHER;
    if (from == to && loose && hours.oneCell() && !hours.text().matches(".*[:.].*")) {
      return new HourSpan(from, to + HALF, true);
    }
    if (to < from || to == 0) {
      return wrapped(from, closes, loose);
    }
    HourSpan literal = new HourSpan(from, to, false);
    if (opens.dial() != Dial.EITHER || from >= EARLY || from >= day.startMinutes()) {
      return literal;
    }
    double end = loose && to < HALF ? to + HALF : closes.dial() == Dial.TWELVE_HOURS ? to : 0;
    boolean afternoon =
        from + HALF < end
            && day.meets(from + HALF, end)
            && (from < SMALL_HOURS || !day.meets(from, to));
    return afternoon ? new HourSpan(from + HALF, end, true) : literal;
  }

  private boolean sharesHalf(Stamp opens) {
    return opens.dial() == Dial.EITHER
        || (opens.dial() == Dial.TWENTY_FOUR_HOURS
            && opens.minutes() >= HOUR
            && BOTH_PADDED.matcher(hours.text()).matches());
  }

  /** In 1-3pm and in 11-1pm, the start is the last such time before the end. */
  private HourSpan endingAt(double from, double to) {
    double end = to == 0 ? Times.DAY : to;
    double start = end - ahead(from, end);
    HourSpan period = new HourSpan(start, end, to == 0);
    // By day, many write 9-12am for hours that end at noon.
    if (to == 0 && TWELVE_AM.matcher(hours.text()).matches() && day.meets(start - HALF, HALF)) {
      return period.later(-HALF);
    }
    return start < 0 ? new HourSpan(start + Times.DAY, end + Times.DAY, false) : period;
  }

  /** The end is not after the start: it is in the afternoon, as in 9-5, or on the next day. */
  private HourSpan wrapped(double from, Stamp closes, boolean loose) {
    double to = closes.minutes();
    boolean officeHours =
        closes.dial() == Dial.EITHER
            || (closes.dial() == Dial.TWENTY_FOUR_HOURS && to >= 3 * HOUR && to < EARLY + HOUR);
    if (officeHours && from < HALF + HOUR && to < HALF && from < to + HALF) {
      HourSpan byDay = new HourSpan(from, to + HALF, true);
      if (day.meets(from, to + HALF)) {
        return byDay;
      }
      if (loose) {
        HourSpan byNight = byDay.later(from >= HALF ? -HALF : HALF);
        return day.meets(byNight.from(), byNight.to()) ? byNight : byDay;
      }
    }
    if (to > EARLY && to + Times.DAY - from > LONGEST_NIGHT) {
      throw backwards();
    }
    boolean slip =
        to == 0
            ? from == 0 || TWELVE_AM.matcher(hours.text()).matches()
            : from < HALF + HOUR || to > EARLY;
    return new HourSpan(from, to + Times.DAY, slip);
  }

  /** Returns how long a twelve-hour clock takes from one time to the other. */
  private static double ahead(double from, double to) {
    double gap = (to - from) % HALF;
    return gap > 0 ? gap : gap + HALF;
  }

  private InputException backwards() {
    return new InputException(
        "the closing time is before the opening time in "
            + Faults.quote(hours.text())
            + "; swap them, or use the 24-hour clock, as in 17:00");
  }
}
