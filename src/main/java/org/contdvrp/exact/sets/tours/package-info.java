/** The best tours and the exact week of a set of customers. */
@NullMarked
package org.contdvrp.exact.sets.tours;

import org.jspecify.annotations.NullMarked;
