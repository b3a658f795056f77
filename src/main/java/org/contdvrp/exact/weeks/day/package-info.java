/** Sets of customers, and a day's tours through them where each leaves at time 0. */
@NullMarked
package org.contdvrp.exact.weeks.day;

import org.jspecify.annotations.NullMarked;
