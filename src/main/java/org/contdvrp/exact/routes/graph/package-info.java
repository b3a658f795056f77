/** One day's arcs, and a path's cost as a function of time. */
@NullMarked
package org.contdvrp.exact.routes.graph;

import org.jspecify.annotations.NullMarked;
