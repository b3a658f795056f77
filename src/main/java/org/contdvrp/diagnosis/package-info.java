/** Says why a run has no plan, what would give one, and which plan breaks the least. */
@NullMarked
package org.contdvrp.diagnosis;

import org.jspecify.annotations.NullMarked;
