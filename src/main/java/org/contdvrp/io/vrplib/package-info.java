/** Internal. The keyword format of TSPLIB, in its ConVRP and CVRPLIB dialects. */
@NullMarked
package org.contdvrp.io.vrplib;

import org.jspecify.annotations.NullMarked;
