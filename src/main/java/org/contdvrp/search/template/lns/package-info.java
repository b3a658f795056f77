/** Internal: the removal, repair and acceptance that THLNS and TALNS share. */
@NullMarked
package org.contdvrp.search.template.lns;

import org.jspecify.annotations.NullMarked;
