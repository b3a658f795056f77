/** Internal: formulations, warm starts and lower bounds. */
@NullMarked
package org.contdvrp.exact;

import org.jspecify.annotations.NullMarked;
