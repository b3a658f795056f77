/** The ways to change a solution. */
@NullMarked
package org.contdvrp.search.hybrid.moves;

import org.jspecify.annotations.NullMarked;
