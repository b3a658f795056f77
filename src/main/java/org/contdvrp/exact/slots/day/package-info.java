/** One day of the time-slot formulation: its legs, routes and trips. */
@NullMarked
package org.contdvrp.exact.slots.day;

import org.jspecify.annotations.NullMarked;
