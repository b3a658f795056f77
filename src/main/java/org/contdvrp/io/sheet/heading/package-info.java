/** Which column of a sheet holds what. */
@NullMarked
package org.contdvrp.io.sheet.heading;

import org.jspecify.annotations.NullMarked;
