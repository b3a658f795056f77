/**
 * Internal: the parts of a search over templates. A template puts each driver's customers in one
 * order, from which the daily routes follow. Nothing here is shared between threads.
 */
@NullMarked
package org.contdvrp.search.template;

import org.jspecify.annotations.NullMarked;
