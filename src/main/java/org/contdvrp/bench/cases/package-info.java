/** Internal: the instances of a benchmark, with their reference values. */
@NullMarked
package org.contdvrp.bench.cases;

import org.jspecify.annotations.NullMarked;
