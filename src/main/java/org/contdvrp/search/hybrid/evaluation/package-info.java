/** Times and scores changes to a solution, exactly or by estimate. */
@NullMarked
package org.contdvrp.search.hybrid.evaluation;

import org.jspecify.annotations.NullMarked;
