/** Branch-cut-and-price over the routes of one day; see models/routes.md. */
@NullMarked
package org.contdvrp.exact.routes;

import org.jspecify.annotations.NullMarked;
