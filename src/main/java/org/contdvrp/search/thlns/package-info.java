/** Internal: the template-based hybrid large neighbourhood search of Nikdel and others (2025). */
@NullMarked
package org.contdvrp.search.thlns;

import org.jspecify.annotations.NullMarked;
