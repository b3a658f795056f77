/** Reads an instance of any format, and writes one. */
@NullMarked
package org.contdvrp.io;

import org.jspecify.annotations.NullMarked;
