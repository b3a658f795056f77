/** Internal: the options that become instances, settings and cases. */
@NullMarked
package org.contdvrp.cli.flags;

import org.jspecify.annotations.NullMarked;
