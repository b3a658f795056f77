/**
 * Internal: the command line. A new command implements {@code Command} and joins the list in {@code
 * Main}.
 */
@NullMarked
package org.contdvrp.cli;

import org.jspecify.annotations.NullMarked;
