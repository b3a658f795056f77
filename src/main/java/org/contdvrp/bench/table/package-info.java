/** Internal: tables of results, and their formats. */
@NullMarked
package org.contdvrp.bench.table;

import org.jspecify.annotations.NullMarked;
