/** The benchmark against other solvers, on the one-day problems that they all handle. */
@NullMarked
package org.contdvrp.peers;

import org.jspecify.annotations.NullMarked;
