/** Finds the routes of least reduced cost by labelling. */
@NullMarked
package org.contdvrp.exact.routes.pricing;

import org.jspecify.annotations.NullMarked;
