/** Internal. Reads and writes instances and plans, with a sub-package for each instance format. */
@NullMarked
package org.contdvrp.io;

import org.jspecify.annotations.NullMarked;
