/** The time-slot formulation with no vehicle index. */
@NullMarked
package org.contdvrp.exact.slots;

import org.jspecify.annotations.NullMarked;
