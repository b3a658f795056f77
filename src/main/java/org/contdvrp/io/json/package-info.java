/** JSON values that know their place, and the JSON instance format. */
@NullMarked
package org.contdvrp.io.json;

import org.jspecify.annotations.NullMarked;
