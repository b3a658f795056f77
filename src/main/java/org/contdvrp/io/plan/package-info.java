/** Plans as files: JSON, rotas, GeoJSON and .sol. */
@NullMarked
package org.contdvrp.io.plan;

import org.jspecify.annotations.NullMarked;
