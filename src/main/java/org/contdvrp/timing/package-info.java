/** Travel along routes: the steps of route timing, ready-time functions and spreads. */
@NullMarked
package org.contdvrp.timing;

import org.jspecify.annotations.NullMarked;
