/** The solvers of mixed-integer programs. Only here and below is OR-Tools used. */
@NullMarked
package org.contdvrp.milp.solver;

import org.jspecify.annotations.NullMarked;
