/** The library's entry points. The values that they take and give are in {@code model}. */
@NullMarked
package org.contdvrp;

import org.jspecify.annotations.NullMarked;
