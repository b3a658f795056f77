/** Finds the cheapest driver and positions for a series. */
@NullMarked
package org.contdvrp.search.hybrid.moves.insertion;

import org.jspecify.annotations.NullMarked;
