package org.contdvrp.io.sheet;

import java.time.LocalTime;
import java.util.List;
import org.contdvrp.io.sheet.calendar.DateOrder;
import org.contdvrp.io.sheet.place.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * The options that a sheet's cells cannot be read without; each is null where it is not given.
 *
 * @param dayStart the clock time of time 0
 * @param shift the length of the shift in minutes, which tells whether it passes midnight
 * @param dateOrder how to read dates that could go either way
 * @param depot where routes start, in place of a row
 * @param ignored the headings or letters of the columns to leave out
 */
public record SheetOptions(
    @Nullable LocalTime dayStart,
    @Nullable Double shift,
    @Nullable DateOrder dateOrder,
    @Nullable Coordinates depot,
    List<String> ignored) {}
