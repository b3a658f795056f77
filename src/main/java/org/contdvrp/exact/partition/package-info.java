/** Branch and cut over a list of weeks, whose exact costs are found only where they matter. */
@NullMarked
package org.contdvrp.exact.partition;

import org.jspecify.annotations.NullMarked;
