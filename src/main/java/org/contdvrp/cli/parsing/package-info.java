/** Internal: what a command accepts, how a command line is matched to it, and the help. */
@NullMarked
package org.contdvrp.cli.parsing;

import org.jspecify.annotations.NullMarked;
