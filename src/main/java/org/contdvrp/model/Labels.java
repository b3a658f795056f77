package org.contdvrp.model;

import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How times, days and drivers are shown to people. Labels never change a plan.
 *
 * @param dayStart the clock time of time 0, where times are minutes; null for plain numbers
 * @param days a name for each day; may be empty
 * @param drivers names for the first drivers; may be empty
 */
public record Labels(@Nullable LocalTime dayStart, List<String> days, List<String> drivers) {
  /** Plain numbers throughout. */
  public static final Labels NONE = new Labels(null, List.of(), List.of());

  /** Copies the lists. */
  public Labels {
    days = List.copyOf(days);
    drivers = List.copyOf(drivers);
  }
}
