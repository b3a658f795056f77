/** Internal: seeded random instances. */
@NullMarked
package org.contdvrp.generate;

import org.jspecify.annotations.NullMarked;
