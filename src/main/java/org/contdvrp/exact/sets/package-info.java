/** Internal: the sets formulation, as models/sets.md writes it out. */
@NullMarked
package org.contdvrp.exact.sets;

import org.jspecify.annotations.NullMarked;
