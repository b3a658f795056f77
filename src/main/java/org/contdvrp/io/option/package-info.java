/** The options that change an instance, and how each is applied. */
@NullMarked
package org.contdvrp.io.option;

import org.jspecify.annotations.NullMarked;
