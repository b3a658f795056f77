/** Internal. The JSON instance format, which holds all that the model does. */
@NullMarked
package org.contdvrp.io.json;

import org.jspecify.annotations.NullMarked;
