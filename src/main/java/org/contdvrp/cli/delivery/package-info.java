/** Internal: how commands follow their runs, and hand over plans, instances and tables. */
@NullMarked
package org.contdvrp.cli.delivery;

import org.jspecify.annotations.NullMarked;
