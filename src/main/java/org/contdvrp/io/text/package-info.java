/** Internal. What the formats share: decoded text, numbers, limits and the wording of faults. */
@NullMarked
package org.contdvrp.io.text;

import org.jspecify.annotations.NullMarked;
