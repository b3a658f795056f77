/** The native libraries of OR-Tools, and the form in which they take a model. */
@NullMarked
package org.contdvrp.milp.solver.ortools;

import org.jspecify.annotations.NullMarked;
