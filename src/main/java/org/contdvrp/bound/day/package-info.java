/** One day as a routing problem of its own, and what all of its bounds share. */
@NullMarked
package org.contdvrp.bound.day;

import org.jspecify.annotations.NullMarked;
