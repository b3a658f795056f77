/** Internal: a plan as a sheet that a planner can edit, and the way back. */
@NullMarked
package org.contdvrp.io.rota;

import org.jspecify.annotations.NullMarked;
