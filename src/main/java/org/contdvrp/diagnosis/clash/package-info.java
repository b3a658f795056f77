/** Finds the few visits and rules that cannot go together, by proofs that need no solver. */
@NullMarked
package org.contdvrp.diagnosis.clash;

import org.jspecify.annotations.NullMarked;
