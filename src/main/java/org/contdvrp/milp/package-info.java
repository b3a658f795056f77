/** Internal: a solver-neutral linear model, and the OR-Tools back ends that solve it. */
@NullMarked
package org.contdvrp.milp;

import org.jspecify.annotations.NullMarked;
