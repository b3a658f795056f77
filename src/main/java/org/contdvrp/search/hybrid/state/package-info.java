/** The solution that one thread changes, with undo. */
@NullMarked
package org.contdvrp.search.hybrid.state;

import org.jspecify.annotations.NullMarked;
