/** Lists every tour of one day whose cost, less its stops' prices, is below a limit. */
@NullMarked
package org.contdvrp.bound.tours;

import org.jspecify.annotations.NullMarked;
