/** The bound from column and cut generation over one day's routes. */
@NullMarked
package org.contdvrp.bound.routes;

import org.jspecify.annotations.NullMarked;
