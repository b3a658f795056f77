/** Values that no plan can beat, from relaxations of each day. */
@NullMarked
package org.contdvrp.bound;

import org.jspecify.annotations.NullMarked;
