/** Internal. The formats of the benchmark sets with time windows and with outsourcing. */
@NullMarked
package org.contdvrp.io.published;

import org.jspecify.annotations.NullMarked;
