package org.contdvrp.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;

/** Numbers, times, days and drivers as people read them, by an instance's labels. */
public final class Wording {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final int MOST_LISTED = 8;

  private final Labels labels;

  public Wording(Labels labels) {
    this.labels = labels;
  }

  /** Returns at most two decimals, or two significant digits for a value that would look like 0. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "unlimited";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 0.01 && Math.abs(value) >= Rules.TOLERANCE
            ? exact.round(new MathContext(2))
            : exact.setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Returns a moment of the day: a clock time where the day has a start, else a number. */
  public String time(double time) {
    LocalTime dayStart = labels.dayStart();
    if (dayStart == null || !Double.isFinite(time)) {
      return number(time);
    }
    long minutes = Math.round(dayStart.toSecondOfDay() / 60.0 + time);
    long daysLater = Math.floorDiv(minutes, MINUTES_PER_DAY);
    int clock = Math.floorMod(minutes, MINUTES_PER_DAY);
    return String.format(Locale.ROOT, "%02d:%02d", clock / 60, clock % 60)
        + (daysLater == 0 ? "" : String.format(Locale.ROOT, "%+dd", daysLater));
  }

  /** Returns when service may start; empty where it always may. */
  public String window(TimeWindow window) {
    if (Double.isFinite(window.closes())) {
      return time(window.opens()) + " to " + time(window.closes());
    }
    return window.opens() > 0 ? "from " + time(window.opens()) : "";
  }

  /** Returns a length of time. */
  public String duration(double duration) {
    return number(duration)
        + (labels.dayStart() == null || !Double.isFinite(duration) ? "" : " min");
  }

  /** Returns a length of time for a sentence. */
  public String minutes(double duration) {
    String text = number(duration);
    return labels.dayStart() == null ? text : text + (text.equals("1") ? " minute" : " minutes");
  }

  /** As {@link #minutes}, but whole minutes from two hours on read like 8 h 20. */
  public String hours(double duration) {
    long minutes = Math.round(duration);
    if (labels.dayStart() == null || minutes < 120 || minutes != duration) {
      return minutes(duration);
    }
    return minutes / 60
        + " h"
        + (minutes % 60 == 0 ? "" : String.format(Locale.ROOT, " %02d", minutes % 60));
  }

  /** Returns "a, b and c". The end of a long list is only counted. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    if (last > MOST_LISTED) {
      return String.join(", ", items.subList(0, MOST_LISTED))
          + " and "
          + (items.size() - MOST_LISTED)
          + " more";
    }
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns "customer 7 (Ann Lee)", or "customers 7 and 9". */
  public String customers(List<Customer> customers) {
    return (customers.size() == 1 ? "customer " : "customers ")
        + list(
            customers.stream()
                .map(
                    who ->
                        who.name().isBlank() || who.name().equals(who.id())
                            ? who.id()
                            : who.id() + " (" + who.name() + ")")
                .toList());
  }

  /** Returns the name of a day, counted from 1. */
  public String day(int day) {
    return day >= 1 && day <= labels.days().size() ? labels.days().get(day - 1) : "day " + day;
  }

  /** Returns the name of a driver, counted from 1. */
  public String driver(int driver) {
    return driver >= 1 && driver <= labels.drivers().size()
        ? labels.drivers().get(driver - 1)
        : "driver " + driver;
  }
}
