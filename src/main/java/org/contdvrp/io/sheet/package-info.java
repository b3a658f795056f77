/** Internal. A planner's spreadsheets: the customer list and the rush-hour table. */
@NullMarked
package org.contdvrp.io.sheet;

import org.jspecify.annotations.NullMarked;
