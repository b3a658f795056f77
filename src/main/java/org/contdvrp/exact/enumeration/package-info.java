/** Bounds on the week of every set of customers that one driver could have. */
@NullMarked
package org.contdvrp.exact.enumeration;

import org.jspecify.annotations.NullMarked;
