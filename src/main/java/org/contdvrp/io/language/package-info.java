/** The words that sheets may use, in several languages. */
@NullMarked
package org.contdvrp.io.language;

import org.jspecify.annotations.NullMarked;
