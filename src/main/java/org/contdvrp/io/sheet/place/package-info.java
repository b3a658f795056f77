/** Coordinates as people write them, and the slips that they make. */
@NullMarked
package org.contdvrp.io.sheet.place;

import org.jspecify.annotations.NullMarked;
