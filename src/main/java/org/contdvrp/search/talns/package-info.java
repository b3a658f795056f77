/** Internal: the template-based adaptive large neighbourhood search of Kovacs and others (2014). */
@NullMarked
package org.contdvrp.search.talns;

import org.jspecify.annotations.NullMarked;
