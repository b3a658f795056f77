/** The immutable values of the public API: instances, rules, plans, settings and results. */
@NullMarked
package org.contdvrp.model;

import org.jspecify.annotations.NullMarked;
