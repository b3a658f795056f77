/** What the hybrid search reads and passes around, none of which changes. */
@NullMarked
package org.contdvrp.search.hybrid.data;

import org.jspecify.annotations.NullMarked;
