package org.contdvrp.io.sheet.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A day as a sheet names it.
 *
 * @param kind how it is named
 * @param value its number, its weekday from 1 for Monday, or its date as an epoch day
 */
public record CalendarDay(Naming kind, int value) implements Comparable<CalendarDay> {
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** The ways to name a day. */
  public enum Naming {
    NUMBER,
    WEEKDAY,
    DATE
  }

  public static CalendarDay of(LocalDate date) {
    return new CalendarDay(Naming.DATE, (int) date.toEpochDay());
  }

  /** Returns the weekday, which a numbered day does not have. */
  public Optional<CalendarDay> weekday() {
    return switch (kind) {
      case NUMBER -> Optional.empty();
      case WEEKDAY -> Optional.of(this);
      case DATE ->
          Optional.of(
              new CalendarDay(
                  Naming.WEEKDAY, LocalDate.ofEpochDay(value).getDayOfWeek().getValue()));
    };
  }

  /** Returns the day that is some days later, or earlier for a negative count. */
  public CalendarDay plus(int days) {
    return new CalendarDay(
        kind,
        kind == Naming.WEEKDAY
            ? Math.floorMod(value - 1 + days, WEEKDAYS.size()) + 1
            : value + days);
  }

  /** Returns "day 3", "Mon" or "Mon 2027-01-04", which {@link DayNames} reads back. */
  public String label() {
    return switch (kind) {
      case NUMBER -> "day " + value;
      case WEEKDAY -> WEEKDAYS.get(value - 1);
      case DATE -> weekday().orElseThrow().label() + " " + LocalDate.ofEpochDay(value);
    };
  }

  @Override
  public int compareTo(CalendarDay other) {
    return kind == other.kind ? Integer.compare(value, other.value) : kind.compareTo(other.kind);
  }
}
