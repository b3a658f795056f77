/** Internal: distances, travel times, their slots and inverses. */
@NullMarked
package org.contdvrp.travel;

import org.jspecify.annotations.NullMarked;
