/** Internal. Road times, from matrices or from a road graph. */
@NullMarked
package org.contdvrp.io.roads;

import org.jspecify.annotations.NullMarked;
