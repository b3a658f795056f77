/** Linear programs, solved by GLOP. */
@NullMarked
package org.contdvrp.milp.solver.lp;

import org.jspecify.annotations.NullMarked;
