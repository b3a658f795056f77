/** Internal: the default search, which ruins and recreates whole driver-weeks. */
@NullMarked
package org.contdvrp.search.hybrid;

import org.jspecify.annotations.NullMarked;
