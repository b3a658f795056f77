/** A lower bound over drivers' weeks, which prices the rule of one driver per customer. */
@NullMarked
package org.contdvrp.bound.weeks;

import org.jspecify.annotations.NullMarked;
