/** Internal: the streams, the live line, signals and exit codes. */
@NullMarked
package org.contdvrp.cli.console;

import org.jspecify.annotations.NullMarked;
