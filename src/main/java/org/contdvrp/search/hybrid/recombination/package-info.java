/** Builds a solution from the weeks of several others. */
@NullMarked
package org.contdvrp.search.hybrid.recombination;

import org.jspecify.annotations.NullMarked;
