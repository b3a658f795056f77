/** The best tours and the exact week of a set of customers. */
@NullMarked
package org.contdvrp.exact.weeks;

import org.jspecify.annotations.NullMarked;
