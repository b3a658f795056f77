/** Internal: lower bounds for instances of any size. */
@NullMarked
package org.contdvrp.exact.bound;

import org.jspecify.annotations.NullMarked;
