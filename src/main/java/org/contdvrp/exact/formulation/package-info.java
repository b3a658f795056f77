/** What the formulations share, and the rounds in which a solver works on one. */
@NullMarked
package org.contdvrp.exact.formulation;

import org.jspecify.annotations.NullMarked;
