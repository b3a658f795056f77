/** A day's trips as functions of their departures, and the best departures for a week. */
@NullMarked
package org.contdvrp.exact.weeks.trips;

import org.jspecify.annotations.NullMarked;
