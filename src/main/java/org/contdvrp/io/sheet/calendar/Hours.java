package org.contdvrp.io.sheet.calendar;

import org.contdvrp.io.text.Times.Dial;
import org.jspecify.annotations.Nullable;

/**
 * Opening hours as they are written. Either end is null where it is not given.
 *
 * @param opens the earliest start
 * @param closes the latest start
 * @param text the cells, for messages
 * @param oneCell whether both ends share a cell, and so may share an am or pm
 */
public record Hours(@Nullable Stamp opens, @Nullable Stamp closes, String text, boolean oneCell) {
  /** No restriction. */
  public static final Hours ANY = new Hours(null, null, "", false);

  /**
   * A time of day, perhaps on a date.
   *
   * @param minutes after midnight
   * @param dial whether it may mean twelve hours later
   * @param date its date, if it has one
   * @param zone its time zone as written, or empty
   */
  public record Stamp(double minutes, Dial dial, @Nullable CalendarDay date, String zone) {}

  /** Returns the date on which the hours start, or else end, if they have one. */
  public @Nullable CalendarDay date() {
    CalendarDay date = opens == null ? null : opens.date();
    return date != null || closes == null ? date : closes.date();
  }
}
