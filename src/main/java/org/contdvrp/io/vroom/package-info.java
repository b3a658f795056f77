/** Internal. The input of VROOM. */
@NullMarked
package org.contdvrp.io.vroom;

import org.jspecify.annotations.NullMarked;
