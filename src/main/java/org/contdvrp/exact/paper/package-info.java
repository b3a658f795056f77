/** The formulation of Nikdel et al. (2025). */
@NullMarked
package org.contdvrp.exact.paper;

import org.jspecify.annotations.NullMarked;
