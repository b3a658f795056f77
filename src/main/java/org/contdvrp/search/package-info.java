/** Picks a heuristic by name. */
@NullMarked
package org.contdvrp.search;

import org.jspecify.annotations.NullMarked;
