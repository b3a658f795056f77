/** Internal: many runs summed up in a table, for the commands {@code gap} and {@code bench}. */
@NullMarked
package org.contdvrp.bench;

import org.jspecify.annotations.NullMarked;
