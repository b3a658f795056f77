/** The instance as algorithms read it, and the rules that each method covers. */
@NullMarked
package org.contdvrp.problem;

import org.jspecify.annotations.NullMarked;
