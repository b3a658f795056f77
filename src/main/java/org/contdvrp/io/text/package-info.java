/** Files as text: decoding, writing, numbers, times, limits and the wording of faults. */
@NullMarked
package org.contdvrp.io.text;

import org.jspecify.annotations.NullMarked;
