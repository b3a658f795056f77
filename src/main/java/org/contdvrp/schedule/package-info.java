/** Internal: an instance in flat form, the timing of routes, and the plan checker. */
@NullMarked
package org.contdvrp.schedule;

import org.jspecify.annotations.NullMarked;
