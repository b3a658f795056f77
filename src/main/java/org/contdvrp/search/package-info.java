/** Internal: what the heuristics share. */
@NullMarked
package org.contdvrp.search;

import org.jspecify.annotations.NullMarked;
