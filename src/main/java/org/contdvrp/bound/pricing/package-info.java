/** The search for ng-routes of negative reduced cost. */
@NullMarked
package org.contdvrp.bound.pricing;

import org.jspecify.annotations.NullMarked;
