/** Internal: results as people read them. */
@NullMarked
package org.contdvrp.report;

import org.jspecify.annotations.NullMarked;
