/** Finds good prices for the partition into weeks. Nothing here is trusted by a bound. */
@NullMarked
package org.contdvrp.bound.weeks.master;

import org.jspecify.annotations.NullMarked;
