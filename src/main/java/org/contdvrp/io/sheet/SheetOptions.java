package org.contdvrp.io.sheet;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * The options that a sheet's cells cannot be read without; each is null where it is not given.
 *
 * @param dayStart the clock time of time 0
 * @param shift the length of the shift in minutes, which tells whether it passes midnight
 * @param dateOrder how to read dates that could go either way
 */
public record SheetOptions(
    @Nullable LocalTime dayStart, @Nullable Double shift, @Nullable DateOrder dateOrder) {}
