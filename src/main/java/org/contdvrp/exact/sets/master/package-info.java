/** The linear master of the sets formulation: its branches, columns, cuts and prices. */
@NullMarked
package org.contdvrp.exact.sets.master;

import org.jspecify.annotations.NullMarked;
